int vanish(int n) {
  destruct(this_object());
  return n;
}

function pointer() { return (: vanish :); }

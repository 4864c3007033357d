inherit "/parts/caller";

string *at_start = call_stack(2)[0..0];

void show(int depth) {
  for (int aspect = 0; aspect <= 3; aspect++) {
    if (aspect != 1) write(implode(call_stack(aspect)[0..depth - 1], ", ") + "\n");
  }
}

void overridden() { show(3); }

void countdown(int n, int depth) {
  if (n) countdown(n - 1, depth);
  else show(depth);
}

void after_pointer() { show(2); }

void main() {
  write(at_start[0] + "\n");
  call_overridden();
  countdown(2, 4);
  catch(this_object()->countdown(0, 2));
  catch(write(implode(call_stack(2)[0..1], ", ") + "\n"));
  evaluate(function() { show(2); });
  catch(error("unwound"));
  after_pointer();
}

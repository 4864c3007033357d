// Fills the heap with values that are each within the limits, in one evaluation after another.
string *steps = ({
  "in_locals", "in_a_catch", "in_a_global", "in_small_pieces", "in_numbers", "in_pointers", "in_call_outs",
  "in_clones", "in_one_clone",
});
mixed *precious = allocate(100);

buffer megabyte() { return allocate_buffer(1000000); }

void in_locals() {
  mixed *chain;
  while (1) chain = ({ chain, megabyte() });
}

void in_a_catch() {
  while (1) catch(in_locals());
}

void in_a_global() { while (1) "/hoard"->keep(megabyte()); }
void in_small_pieces() { while (1) "/hoard"->keep(allocate(20)); }
void in_pointers() { while (1) "/hoard"->keep((: $(megabyte()) :)); }
void in_call_outs() { while (1) "/hoard"->keep_for_later(megabyte()); }
void in_clones() { while (1) new("/hoard")->keep(megabyte()); }

void in_numbers() {
  int *numbers = ({});
  while (sizeof(numbers) < 10000) numbers += ({ sizeof(numbers) });
  while (1) "/hoard"->keep(compact(numbers));
}

void in_one_clone() {
  object greedy = new("/hoard");
  for (int i = 0; i < 10; i++) new("/hoard")->keep("a little");
  while (1) greedy->keep(megabyte());
}

void next(string last) {
  mixed *room = map(allocate(200), (: megabyte :));
  printf("%s: room for %d, kept %d, bystanders %d, hoards %d\n",
      last, sizeof(room), sizeof(precious), sizeof(children("/bystander")), sizeof(children("/hoard")));
  if (!sizeof(steps)) return;
  call_out(steps[0], 0);
  call_out("next", 0, steps[0]);
  steps = steps[1..];
}

void main() {
  mixed *shared = ({ megabyte(), repeat_string("x", 1000000) });
  for (int i = 0; i < 1000; i++) new("/bystander", shared);
  call_out("next", 0, "at first");
}

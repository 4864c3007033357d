// Fills the heap with values that are each within the limits, in one evaluation after another.
string *steps = ({ "in_locals", "in_a_catch", "in_a_global", "in_small_pieces", "in_clones" });
mixed *precious = allocate(100);

void in_locals() {
  mixed *chain;
  while (1) chain = ({ chain, allocate_buffer(1000000) });
}

void in_a_catch() {
  while (1) catch(in_locals());
}

void in_a_global() { while (1) "/hoard"->keep(allocate_buffer(1000000)); }
void in_small_pieces() { while (1) "/hoard"->keep(allocate(20)); }
void in_clones() { while (1) new("/hoard")->keep(allocate_buffer(1000000)); }

void next() {
  mixed *room = map(allocate(200), (: allocate_buffer(1000000) :));
  write("room for " + sizeof(room) + ", kept " + sizeof(precious) + ", hoards " + sizeof(children("/hoard")) + "\n");
  if (!sizeof(steps)) return;
  call_out(steps[0], 0);
  call_out("next", 0);
  steps = steps[1..];
}

void main() { call_out("next", 0); }

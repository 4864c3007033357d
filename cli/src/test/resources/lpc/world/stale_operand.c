// not FluffOS: it raises on an op= to an item or member that holds a destructed object.
// A destructed object is 0 to op= as well, even in a place that nothing has read since.
class box { mixed item; }

void main() {
  object gone = new(base_name(this_object()));
  class box boxed = new(class box, item: gone);
  mixed *items = ({ gone });
  mixed local = gone;
  destruct(gone);
  write(catch(boxed->item += 1) + " " + catch(items[0] += 2) + " " + catch(local += 3) + "\n");
  write(boxed->item + " " + items[0] + " " + local + "\n");
}

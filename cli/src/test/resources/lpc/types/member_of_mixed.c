// The member of a mixed value has its declared type only if the last class has that member.
class first { float weight; }
class second { int count; float price; }

void main() {
  mixed one = new(class first), other = new(class second);
  one->weight = 1;
  other->count = 1.5;
  other->price = 2;
  printf("%O %O %O\n", one->weight, other->count, other->price);
}

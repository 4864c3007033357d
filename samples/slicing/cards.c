// Stepped and optional slices: dealing hands, and turning a map around.

int main() {
  string *deck = split("A K Q J 10 9", " ");
  mapping sheet = ([ "title": "Keeper of the Light" ]);

  for (int seat = 0; seat < 2; seat++) write("Hand " + (seat + 1) + ": " + implode(deck[seat::2], " ") + "\n");
  foreach (string row in ({ "#..", "##@" })[::-1]) write(row[::-1] + "\n");
  write((sheet["title"]?[:6] ?? "nobody") + ", of " + (sheet["guild"]?[:6] ?? "no guild") + "\n");
  return 0;
}

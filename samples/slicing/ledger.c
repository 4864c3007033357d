// split and autovivification: adding up a shop's ledger, in which a field may be empty.
#pragma autovivify

int main() {
  mixed totals;

  foreach (mixed entry in ({ "mira,rope,4", "mira,,1", "oswin,oil,3", "mira,rope,2" })) {
    split(ref entry, ",");
    totals[entry[0]][entry[1] == "" ? "tips" : entry[1]] += to_int(entry[2]);
  }
  foreach (string customer, mapping bought in totals)
    foreach (string goods, int coins in bought) write(customer + " paid " + itoa(coins) + " for " + goods + "\n");
  return 0;
}

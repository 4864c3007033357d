// Each function that loops() names is timed at its n and at ten times that, by the best of four rounds:
//   LOOP <name> <checksum> <microseconds at n> <microseconds at 10 n>
mixed *loops();

private mixed checksum;

private int best(string name, int n) {
  int least = -1, round, took;
  for (round = 0; round < 4; round++) {
    took = time_expression { checksum = call_other(this_object(), name, n); };
    if (least < 0 || took < least) least = took;
    if (round && took > 600000) break;
  }
  return least;
}

int main() {
  foreach (mixed *loop in loops()) {
    int small = best(loop[0], loop[1]), large = best(loop[0], 10 * loop[1]);
    write("LOOP " + loop[0] + " " + checksum + " " + small + " " + large + "\n");
  }
  return 0;
}

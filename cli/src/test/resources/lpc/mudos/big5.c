// flags: --dialect mudos --encoding Big5
// not FluffOS: it refuses a string that is not UTF-8.
// The second byte of this character is a backslash, which its author had to double.
int main() {
  string skill = "¤º¥\\";

  write(strlen(skill) + " " + skill + " ");
  write(skill[0..0]);
  write(skill[1..1] + "\n");
  write(restore_variable(save_variable(({ skill })))[0] + sprintf("%6s|\n", skill));
  return 0;
}

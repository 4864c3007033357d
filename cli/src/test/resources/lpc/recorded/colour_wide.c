// Wrapping text beyond ASCII. colour.h explains the records.
#include "colour.h"

string *others = ({ "é", "ж", "中", "文", "한", "😀", "e\u0301" });

int main() {
  seed(104);
  write("# The width of a character, shown by the padding\n");
  foreach (string one in others + ({ "👍🏽", "👩\u200d💻", "\u200b", "\u00a0", "\u00ad", "\u3000", "ｱ", "Ａ", "🇳🇴", "❤\ufe0f" })) {
    record(one + "\n", -8, 0);
    // FluffOS gives a joiner at the end of a line the width of the next character.
    if (one != "👩\u200d💻") record("ab" + one + "cd" + one + "ef", -4, 0);
  }
  write("# Wide characters alone\n");
  for (int width = 1; width < 8; width++)
    foreach (string text in ({ "一二三四五", "a一二三四", "一二 三四五 六" })) {
      record(text, width, 0);
      record(text, -width, 0);
    }
  // Words fit on a line: FluffOS may break inside a character on one that is already too long.
  write("# Mixed\n");
  for (int i = 0; i < 350; i++) {
    int longest = between(2, 5);
    int indent = between(0, 3);
    record(prose(5, longest, ({ " ", " ", "  ", "\n" }), i < 175 ? 0 : 7, others),
           either_sign(2 * longest + indent + between(0, 1)), indent);
  }
  write("# Long words\n");
  for (int i = 0; i < 120; i++) record(prose(1, 14, ({ "" }), 8, others), either_sign(between(4, 9)), between(0, 2));
  return 0;
}

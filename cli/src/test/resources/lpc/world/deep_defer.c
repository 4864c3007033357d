// Cleaning up after an error runs at a lower depth, which must not rename the calls that are waiting.
void tidy() { call_stack(2); }
void fail() { defer((: tidy :)); error("spilt"); }

int descend(int levels) {
  if (levels) return descend(levels - 1);
  catch(fail());
  return member_array("tidy", call_stack(2));
}

void main() { write(descend(__CFG_MAX_CALL_DEPTH__ * 2 / 3) + "\n"); }

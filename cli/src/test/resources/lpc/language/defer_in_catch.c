// What is deferred within a catch is called when the catch ends, and the rest when the function does.
void say(string text) { write(text + "\n"); }

void main() {
  defer((: say, "last" :));
  catch { defer((: say, "after a quiet catch" :)); say("first"); };
  say(catch { defer((: say, "after an error" :)); throw("thrown"); });
}

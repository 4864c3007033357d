#define SAY master()->say

void heard(string label, mixed result) { SAY(({ label, result })); }

void main() {
  mkdir("/box");
  async_write("/box/note", "one", 1, (: heard, "write" :));
  async_write("/box/note", "two", 0, (: heard, "append" :));
  async_write("/box", "x", 0, (: heard, "write a folder" :));
  async_read("/box/note", (: heard, "read" :));
  async_read("/box/none", (: heard, "read nothing" :));
  async_read("/box/note", (: error("a callback fails") :));
  async_getdir("/box", (: heard, "list" :));
  async_getdir("/none/", (: heard, "list nothing" :));
  SAY(catch(async_read("/secret", (: heard :))));
  // FluffOS hangs if it is shut down from an async callback.
  async_getdir("/box", (: call_out((: shutdown() :), 0) :));
  SAY("main returns first");
}

int beats, nested;

private void ring(string what, object gone) { note("ring " + what + " " + origin() + " " + describe(({ this_player(), gone }))); }
void fail() { error("broken timer"); }
void again() { nested++; call_out("again", 0); }
void report(mapping details, int caught) { note(describe(({ details["error"], details["line"], details["object"], caught }))); }

void heart_beat() {
  if (++beats < 3) return;
  set_heart_beat(0);
  call_out("end", 0.1);
}

void end() {
  CHECK(({ beats, nested > 1 && nested <= 6, call_out_info() }));
  "/journal"->finish();
}

void start_beating() { set_heart_beat(2); }

void main() {
  object doomed = new("/thing"), player = new("/thing");
  int handle = call_out("ring", 30, "never");

  CHECK(({ find_call_out(handle), find_call_out("ring"), find_call_out("fail"), call_out_info() }));
  call_out("ring", 20, "never");
  CHECK(({ remove_call_out("ring"), remove_call_out(handle), remove_call_out(handle) }));
  call_out_walltime("ring", 9, "never");
  remove_call_out();
  CHECK(call_out_info());

  master()->rule("error_handler", (: report :));
  doomed->act((: call_out((: note("never") :), 0) :));
  call_out("ring", 0.05, "later", doomed);
  player->act((: enable_commands() :));
  call_out((: ring :), 0.02, "sooner");
  call_out("fail", 0.03);
  call_out("again", 0.04);
  call_out("start_beating", 0.06);
  destruct(doomed);
  catch(fail());
}

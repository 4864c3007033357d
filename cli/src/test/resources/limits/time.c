// Ways to go on for ever. Each is stopped, and the next is run.
string *steps = ({
  "plain_loop", "loop_in_catch", "catch_in_loop", "errors_in_loop", "wide_recursion", "callbacks",
  "deferred_again", "deferred_twice", "pattern", "long_efun", "many_texts",
});

void plain_loop() { for (;;) ; }
void loop_in_catch() { catch { while (1) ; }; }
void catch_in_loop() { while (1) catch(plain_loop()); }
void errors_in_loop() { while (1) catch(error("again")); }
void wide_recursion() { catch(wide_recursion()); catch(wide_recursion()); }
void callbacks() { mixed *all = allocate(15000); map(all, (: sizeof(map($(all), (: sizeof(map($2, (: 1 :))) :), $(all))) :)); }
void deferred_again() { defer((: deferred_again :)); plain_loop(); }
void deferred_twice() { defer((: deferred_twice :)); defer((: deferred_twice :)); error("again"); }
void pattern() { catch(regexp(repeat_string("a", 80), "(a|aa)+b")); }
void long_efun() { string_difference(repeat_string("a", 1000000), repeat_string("b", 1000000)); }
void many_texts() { regexp(allocate(15000, repeat_string("a", 1000000)), "b"); }

void attempt(string step) {
  call_other(this_object(), step);
  write(step + " came to an end\n");
}

void main() {
  foreach (string step in steps) call_out("attempt", 0, step);
  call_out((: write("the world goes on\n") :), 0);
}

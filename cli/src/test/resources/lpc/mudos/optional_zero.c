// flags: --dialect mudos
// not FluffOS: it refuses a 0 for an optional efun argument.
// MudOS did not check optional arguments, so wrappers pass on the ones that they were not given.
varargs void announce(string text, object *except) { message("say", text, this_object(), except); }

int main() {
  object none;
  mixed wrong = 5;

  write(catch(announce("to all")) + "\n");
  write(function_exists("main", none) + "\n");
  write(!!catch(message("say", "", this_object(), wrong)) + " " + !!catch(environment(none)) + "\n");
  return 0;
}

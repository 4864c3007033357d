string help() { return "update [FILE]: compile a file again, by default this room"; }

void run(object player, string file) {
  object old, fresh;
  object *visitors = ({});
  file = file || file_name(environment(player));
  old = find_object(file);
  if (old == this_object() || old == load_object(LIMBO)) return write("Updating needs that file.\n");
  if (old) {
    visitors = filter(all_inventory(old), (: userp :));
    visitors->move_quietly(LIMBO);
    foreach (object item in all_inventory(old)) destruct(item);
    destruct(old);
  }
  catch(fresh = load_object(file));
  if (fresh) visitors->move_quietly(fresh);
  write(file + (fresh ? " is updated.\n" : " did not load.\n"));
}

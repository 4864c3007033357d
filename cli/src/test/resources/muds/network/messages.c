// Who hears what: livings do, and other things only when they are addressed.
void main() {
  object room = new("/ear", "room", 0);
  object ann = new("/ear", "ann", room);
  object bob = new("/ear", "bob", room);
  object stone = new("/ear", "stone", room);
  object mouse = new("/ear", "mouse", ann);
  ({ ann, bob, mouse })->wake();

  tell_object(stone, "a secret");
  tell_room(room, "news");
  tell_room(room, 42, ({ bob }));
  ann->speak(stone);
  ann->speak(mouse);
  message("kind", ({ 1 }), room, bob);
  message("kind", "direct", ({ ann, 0, stone }));
  shout("a shout");
  bob->wake();
  write(1.5);
  write(({}));
  write(stone->query_nothing());
  SHOW(({ input_to("main"), get_char("main"), in_input(ann), users(), query_ip_number(ann), send_nullbyte(ann) }));
  // FluffOS shouts as it shuts down.
  foreach (object listener in ({ mouse, ann, bob })) destruct(listener);
  shutdown(0);
}

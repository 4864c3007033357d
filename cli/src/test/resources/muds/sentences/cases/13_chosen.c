// Sentences that the generator seldom or never makes.
inherit "/generator";

void main() {
  rules = ({ "OBS" });
  nouns = ({ "ball" });
  set_scene(1300);
  foreach (string words in ({ "0th,ball", "0th,balls", "0th,2nd,ball", "1st,ball", "an,ball", "11th,ball", "11st,ball",
                              "21st,ball", "ninth,ball", "tenth,ball", "2,balls", "second,all", "second,me", "red,me",
                              "red,all", "my,all", "all,of", "all,balls", "all,of,ball", "all,of,all", "all,of,me",
                              "red,all,of,balls", "all,of,second,ball", "red,the,ball", "the", "red,second,ball",
                              "second,second,ball", "the,second,red,ball", "second,balls", "The,RED,Ball", "",
                              "my,second,ball", "second,my,ball" })) {
    try("rub " + replace_string(words, ",", " "));
  }
  try("zog");
  // A room that is named as its contents are is the only source of ambiguity.
  rules = ({ "OBJ in OBJ", "OBJ:c in OBJ", "OBJ in OBS" });
  odds = ({ "1", "1111t0" });
  most_things = 2;
  room_names = 100;
  generate(1301, 8, 6);
  rules = ({ "OBJ in OBJ" });
  odds = ({ "1" });
  room_names = 0;
  set_scene(1310);
  foreach (string words in ({ "ball,quickly,in,ball", "fourth,ball,in,ball", "ball,in,fourth,ball" })) {
    try("rub " + replace_string(words, ",", " "));
  }
  // The speaker is often not among the objects given.
  given_objects = 100;
  for (int i = 0; i < 12; i++) try("rub" + (i % 2 ? " me" : " ball") + " in" + " myself");
}

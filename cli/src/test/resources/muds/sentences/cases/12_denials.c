// The default reason in long rules, and readings that share a phrase.
inherit "/generator";

void main() {
  rules = ({ "WRD OBJ in OBJ", "OBJ STR in OBJ", "STR to OBJ in OBJ", "OBJ in OBJ with STR to STR", "WRD OBS in OBJ",
             "WRD WRD OBJ in OBJ", "WRD WRD WRD OBJ in OBJ", "OBJ STR STR", "OBS STR STR", "OBJ in OBJ STR STR" });
  odds = ({ "110", "1110", "1110t" });
  most_things = 2;
  ordinals = 8;
  avoided = ({ 1201005, 1204003, 1209001, 1209002, 1211001, 1211003, 1211004, 1214006, 1216006,
               1219003, 1221006 });
  generate(1200, 24, 6);
}

#include "show.h"

void main() {
  mapping sizes = ([ "a": 1, "b": 2, 3: 0 ]);
  mapping paths = ([ "/": "root", "/u/": "users", "/u/ann": "ann", "/d/": 0, "rel": 1 ]);

  map_delete(sizes, "a");
  map_delete(sizes, "missing");
  SHOW(allocate_mapping(keys(sizes), values(sizes)));
  SHOW(allocate_mapping(1000000));
  SHOW(allocate_mapping(({ 1, 2 }), "x"));
  SHOW(allocate_mapping(({ 1, 2 }), (: -$1 :)));
  SHOW(allocate_mapping(({ 1, 2 }), ({ 1 })));
  SHOW(allocate_mapping(({ 1, 2 })));
  SHOW(allocate_mapping(1, 2));
  foreach (string path in ({ "/u/ann", "/u/ann/", "/u/ann/x", "//u//bob", "/u", "/u/", "/d/x", "rel", "x", "", "/" }))
    write(path + " " + render(match_path(paths, path)) + "\n");
}

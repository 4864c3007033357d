package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Names;

/** The objects of a world, by name and by age. */
public final class ObjectTable {
  private final Map<String, LpcObject> blueprints = new HashMap<>();
  private final Map<Long, LpcObject> clones = new HashMap<>();
  private @Nullable LpcObject newest;
  private long nextCloneNumber;

  ObjectTable() {}

  /** The object with this name, in any spelling, if it is loaded. */
  public @Nullable LpcObject find(String path) {
    LpcObject found = blueprints.get(path);
    if (found != null) {
      return found;
    }
    String name = Names.objectName(path);
    int hash = name.lastIndexOf('#');
    if (hash < 0) {
      return blueprints.get(name);
    }
    try {
      LpcObject clone = clones.get(Long.parseLong(name, hash + 1, name.length(), 10));
      return clone != null && clone.name().equals(name) ? clone : null;
    } catch (NumberFormatException notAClone) {
      return null;
    }
  }

  /** Every object, newest first. */
  public List<LpcObject> all() {
    List<LpcObject> all = new ArrayList<>(size());
    for (LpcObject object = newest; object != null; object = object.older) {
      all.add(object);
    }
    return all;
  }

  public int size() {
    return blueprints.size() + clones.size();
  }

  LpcObject addBlueprint(String name, Program program) {
    LpcObject blueprint = new LpcObject(name, -1, program);
    blueprints.put(name, blueprint);
    return list(blueprint);
  }

  LpcObject addClone(LpcObject blueprint) {
    LpcObject clone = new LpcObject(blueprint.baseName(), nextCloneNumber++, blueprint.program());
    clones.put(clone.cloneNumber(), clone);
    return list(clone);
  }

  void remove(LpcObject object) {
    if (object.isClone()) {
      clones.remove(object.cloneNumber());
    } else {
      blueprints.remove(object.baseName(), object);
    }
    if (object.older != null) {
      object.older.newer = object.newer;
    }
    if (object.newer != null) {
      object.newer.older = object.older;
    } else {
      newest = object.older;
    }
    object.newer = null;
    object.older = null;
  }

  private LpcObject list(LpcObject object) {
    object.older = newest;
    if (newest != null) {
      newest.newer = object;
    }
    newest = object;
    return object;
  }
}

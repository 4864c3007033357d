package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The objects of a world, by name and by age. */
public final class ObjectTable {
  private static final int FIRST_BUCKETS = 256;
  private static final int SPELLINGS = 512;
  private static final int LONGEST_SPELLING = 256;
  private static final @Nullable Object[] NO_SPELLINGS = new Object[2];

  private final Map<String, LpcObject> blueprints = new HashMap<>();

  /** Each recent spelling of a blueprint's name, and then that blueprint. */
  private @Nullable Object[] spellings = NO_SPELLINGS;

  /** The clones by number. They are chained through themselves, so a clone costs no entry. */
  private @Nullable LpcObject[] buckets = new LpcObject[FIRST_BUCKETS];

  private @Nullable LpcObject newest;
  private int size;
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
    long number;
    try {
      number = Long.parseLong(name, hash + 1, name.length(), 10);
    } catch (NumberFormatException notAClone) {
      return null;
    }
    LpcObject clone = buckets[bucketOf(number)];
    while (clone != null && clone.cloneNumber() != number) {
      clone = clone.nextInBucket;
    }
    return clone != null && clone.name().equals(name) ? clone : null;
  }

  /** Like {@link #find(String)}, and quick for a name that is used again, as a daemon's is. */
  public @Nullable LpcObject find(LpcString path) {
    @Nullable Object[] known = spellings;
    int at = 2 * path.hashCode() & (known.length - 1);
    return path.equals(known[at]) ? (LpcObject) known[at + 1] : findAndRemember(path);
  }

  /** Every object, newest first. */
  public List<LpcObject> all() {
    List<LpcObject> all = new ArrayList<>(size);
    for (LpcObject object = newest; object != null; object = object.older) {
      all.add(object);
    }
    return all;
  }

  /** The objects that match, newest first. The test must not run LPC. */
  public List<LpcObject> select(Predicate<LpcObject> matches) {
    List<LpcObject> found = new ArrayList<>();
    for (LpcObject object = newest; object != null; object = object.older) {
      if (matches.test(object)) {
        found.add(object);
      }
    }
    return found;
  }

  public int size() {
    return size;
  }

  public LpcObject addBlueprint(String name, Program program) {
    return add(new LpcObject(name, -1, program));
  }

  public LpcObject addClone(LpcObject blueprint) {
    return add(new LpcObject(blueprint.baseName(), nextCloneNumber++, blueprint.program()));
  }

  public void rename(LpcObject object, String baseName, boolean asClone) {
    releaseName(object);
    object.rename(baseName, asClone ? nextCloneNumber++ : -1);
    claimName(object);
  }

  public void remove(LpcObject object) {
    releaseName(object);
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
    size--;
  }

  /** Makes an object's name find it. */
  public void claimName(LpcObject object) {
    if (object.isClone()) {
      int bucket = bucketOf(object.cloneNumber());
      object.nextInBucket = buckets[bucket];
      buckets[bucket] = object;
    } else {
      blueprints.put(object.baseName(), object);
      spellings = NO_SPELLINGS;
    }
  }

  /** Frees an object's name for another, while the object lives on. */
  public void releaseName(LpcObject object) {
    if (!object.isClone()) {
      blueprints.remove(object.baseName(), object);
      spellings = NO_SPELLINGS;
      return;
    }
    int bucket = bucketOf(object.cloneNumber());
    if (buckets[bucket] == object) {
      buckets[bucket] = object.nextInBucket;
    }
    for (LpcObject other = buckets[bucket]; other != null; other = other.nextInBucket) {
      if (other.nextInBucket == object) {
        other.nextInBucket = object.nextInBucket;
      }
    }
    object.nextInBucket = null;
  }

  private @Nullable LpcObject findAndRemember(LpcString path) {
    LpcObject found = find(path.toString());
    if (found != null && !found.isClone() && path.byteLength() <= LONGEST_SPELLING) {
      if (spellings == NO_SPELLINGS) {
        spellings = new Object[2 * SPELLINGS];
      }
      int at = 2 * path.hashCode() & (spellings.length - 1);
      path.escape();
      spellings[at] = path;
      spellings[at + 1] = found;
    }
    return found;
  }

  private LpcObject add(LpcObject object) {
    if (++size > buckets.length) {
      grow();
    }
    claimName(object);
    object.older = newest;
    if (newest != null) {
      newest.newer = object;
    }
    newest = object;
    return object;
  }

  private void grow() {
    buckets = new LpcObject[buckets.length * 2];
    for (LpcObject object = newest; object != null; object = object.older) {
      if (object.isClone()) {
        claimName(object);
      }
    }
  }

  private int bucketOf(long cloneNumber) {
    return (int) cloneNumber & (buckets.length - 1);
  }
}

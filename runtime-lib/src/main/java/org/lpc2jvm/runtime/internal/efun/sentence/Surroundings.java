package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The objects that a sentence can name, by number, and the words for them. */
final class Surroundings {
  static final LpcString MY = LpcString.of("my");

  /** In place of an object's number. */
  static final int NONE = -1;

  private static final int MAX_OBJECTS = 4096;
  private static final int MAX_NESTING = 100;

  /** The objects that a word names in each of its uses. */
  record Meaning(BitSet noun, BitSet plural, BitSet adjective) {}

  private final Machine machine;
  private final LpcObject speaker;
  private final Sentence sentence;
  private final List<LpcObject> objects = new ArrayList<>();
  private final Map<LpcString, Meaning> vocabulary = new HashMap<>();
  private final BitSet living = new BitSet();
  private final BitSet reachable = new BitSet();
  private int self = NONE;
  private int longestName;

  /** Objects from this number on are users who are elsewhere. */
  private int nearby;

  /** A scope that is empty until it is filled. */
  Surroundings(Machine machine, LpcObject speaker, Sentence sentence) {
    this.machine = machine;
    this.speaker = speaker;
    this.sentence = sentence;
  }

  /**
   * Takes in the speaker's surroundings and the master's users.
   *
   * @param listed the objects to use in place of the surroundings, each followed by an array of its
   *     contents if it has any
   */
  void fill(@Nullable LpcArray listed, @Nullable LpcMapping nicknames) {
    if (listed == null && speaker.isDestructed()) {
      throw new LpcError("No this_player()!\n");
    }
    List<LpcObject> users = updateProfiles(listed);
    meaningOf(MY);
    LpcObject room = speaker.environment();
    if (listed != null) {
      addListed(listed, true, false, 0);
    } else if (room != null) {
      addWithContents(room, true, false);
    }
    nearby = objects.size();
    for (LpcObject user : users) {
      Profile profile = Profile.of(user);
      if (profile != null && !isVisibleIn(user, room)) {
        add(user, profile, true, false);
      }
    }
    if (nicknames != null) {
      addNicknames(nicknames);
    }
  }

  LpcObject object(int number) {
    return objects.get(number);
  }

  /** An object as an LPC value; 0 for {@link #NONE}. */
  Object value(int number) {
    return number == NONE ? Values.ZERO : Values.live(objects.get(number));
  }

  /** Objects as LPC is given them: the last one found comes first. */
  List<Object> values(BitSet numbers) {
    List<Object> values = new ArrayList<>();
    for (int i = numbers.length() - 1; i >= 0; i = numbers.previousSetBit(i - 1)) {
      values.add(value(i));
    }
    return values;
  }

  /** The speaker's number, or {@link #NONE}. */
  int self() {
    return self;
  }

  BitSet all(boolean withRemoteUsers) {
    BitSet all = new BitSet();
    all.set(0, withRemoteUsers ? objects.size() : nearby);
    return all;
  }

  BitSet living() {
    return living;
  }

  BitSet reachable() {
    return reachable;
  }

  /** The most bytes in anything that has a {@link #meaning}. */
  int longestName() {
    return longestName;
  }

  /** What a word of the sentence, or a run of its words, names. No other names are kept. */
  @Nullable Meaning meaning(LpcString word) {
    return vocabulary.get(word);
  }

  /** Brings the profiles up to date, all listed first as an apply may move things. */
  private List<LpcObject> updateProfiles(@Nullable LpcArray listed) {
    List<Profile> stale = new ArrayList<>();
    LpcObject room = speaker.environment();
    if (listed != null) {
      findStale(listed, stale, 0);
    } else if (room != null) {
      findStaleWithin(room, stale);
    }
    List<LpcObject> users = Grammar.of(machine).users();
    for (LpcObject user : users) {
      noteIfStale(user, stale);
    }
    for (Profile profile : stale) {
      profile.update();
    }
    return users;
  }

  private void findStale(LpcArray listed, List<Profile> stale, int depth) {
    machine.poll();
    for (Object item : listed) {
      if (item instanceof LpcObject object) {
        noteIfStale(object, stale);
      } else if (item instanceof LpcArray contents && depth < MAX_NESTING) {
        findStale(contents, stale, depth + 1);
      }
    }
  }

  private static void findStaleWithin(LpcObject object, List<Profile> stale) {
    noteIfStale(object, stale);
    for (LpcObject item = object.firstItem(); item != null; item = item.nextItem()) {
      findStaleWithin(item, stale);
    }
  }

  private static void noteIfStale(LpcObject object, List<Profile> stale) {
    Profile profile = Profile.of(object);
    if (profile != null && profile.isStale() && stale.size() < MAX_OBJECTS) {
      stale.add(profile);
    }
  }

  private void addListed(LpcArray listed, boolean inReach, boolean carried, int depth) {
    machine.poll();
    for (int i = 0; i < listed.size(); i++) {
      if (!(listed.get(i) instanceof LpcObject object)) {
        continue;
      }
      Profile profile = Profile.of(object);
      if (profile == null) {
        continue;
      }
      addNearby(object, profile, inReach, carried);
      if (profile.contentsVisible()
          && depth < MAX_NESTING
          && i + 1 < listed.size()
          && listed.get(i + 1) instanceof LpcArray contents) {
        addListed(
            contents,
            inReach && profile.contentsReachable(),
            carried || object == speaker,
            depth + 1);
      }
    }
  }

  /** An object that the parser does not know cannot be named, but it hides nothing. */
  private void addWithContents(LpcObject object, boolean inReach, boolean carried) {
    Profile profile = Profile.of(object);
    if (profile != null) {
      addNearby(object, profile, inReach, carried);
      if (!profile.contentsVisible()) {
        return;
      }
    }
    boolean contentsInReach = inReach && (profile == null || profile.contentsReachable());
    for (LpcObject item = object.firstItem(); item != null; item = item.nextItem()) {
      addWithContents(item, contentsInReach, carried || object == speaker);
    }
  }

  private void addNearby(LpcObject object, Profile profile, boolean inReach, boolean carried) {
    if (object == speaker && objects.size() < MAX_OBJECTS) {
      self = objects.size();
    }
    add(object, profile, inReach, carried);
  }

  private void add(LpcObject object, Profile profile, boolean inReach, boolean carried) {
    int number = objects.size();
    if (number == MAX_OBJECTS) {
      return;
    }
    objects.add(object);
    living.set(number, profile.isLiving());
    reachable.set(number, inReach);
    if (carried) {
      meaningOf(MY).adjective().set(number);
    }
    for (LpcString word : profile.nouns()) {
      if (sentence.mayMention(word)) {
        meaningOf(word).noun().set(number);
      }
    }
    for (LpcString word : profile.plurals()) {
      if (sentence.mayMention(word)) {
        meaningOf(word).plural().set(number);
      }
    }
    for (LpcString word : profile.adjectives()) {
      if (sentence.mayMention(word)) {
        meaningOf(word).adjective().set(number);
      }
    }
  }

  private void addNicknames(LpcMapping nicknames) {
    for (Object key : nicknames.keysAsAdded()) {
      if (key instanceof LpcString word && nicknames.get(key) instanceof LpcObject object) {
        int number = objects.indexOf(object);
        if (number >= 0) {
          meaningOf(word).noun().set(number);
        }
      }
    }
  }

  private static boolean isVisibleIn(LpcObject user, @Nullable LpcObject room) {
    LpcObject place = user;
    while (place != room) {
      place = place.environment();
      if (place == null) {
        return false;
      }
      Profile profile = Profile.of(place);
      if (profile != null && !profile.contentsVisible()) {
        return false;
      }
    }
    return true;
  }

  private Meaning meaningOf(LpcString word) {
    longestName = Math.max(longestName, word.byteLength());
    return vocabulary.computeIfAbsent(
        word, unused -> new Meaning(new BitSet(), new BitSet(), new BitSet()));
  }
}

package org.lpc2jvm.runtime.internal.efun.sentence;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What the parser knows of an object that has called {@code parse_init}. */
final class Profile implements LpcObject.Attachment {
  private final Machine machine;
  private final LpcObject owner;

  private List<LpcString> nouns = List.of();
  private List<LpcString> plurals = List.of();
  private List<LpcString> adjectives = List.of();
  private boolean living;
  private boolean contentsReachable;
  private boolean contentsVisible;

  private boolean answered;

  /**
   * An object that refreshes after it has answered is asked before every sentence from then on.
   * Mudlibs lean on this, by changing names and lids without refreshing again.
   */
  private boolean changeable;

  private boolean handlesRules;
  private boolean seesRemoteUsers;

  Profile(Machine machine, LpcObject owner) {
    this.machine = machine;
    this.owner = owner;
  }

  static @Nullable Profile of(LpcObject object) {
    return object.attachment(Profile.class);
  }

  static Profile required(LpcObject object) {
    Profile profile = of(object);
    if (profile == null) {
      throw new LpcError(
          object.name() + " is not known by the parser.  Call parse_init() first.\n");
    }
    return profile;
  }

  /** The strings in an apply's answer; none if it is not an array. */
  static List<LpcString> strings(@Nullable Object answer) {
    List<LpcString> found = new ArrayList<>();
    if (answer instanceof LpcArray items) {
      for (Object item : items) {
        if (item instanceof LpcString text) {
          found.add(text);
        }
      }
    }
    return found;
  }

  List<LpcString> nouns() {
    return nouns;
  }

  List<LpcString> plurals() {
    return plurals;
  }

  List<LpcString> adjectives() {
    return adjectives;
  }

  boolean isLiving() {
    return living;
  }

  boolean contentsReachable() {
    return contentsReachable;
  }

  boolean contentsVisible() {
    return contentsVisible;
  }

  /** Whether this object's rules may name users who are elsewhere. */
  boolean seesRemoteUsers() {
    return seesRemoteUsers;
  }

  boolean isStale() {
    return !answered || changeable;
  }

  /** Asks the object to describe itself, unless its last answers still hold. */
  void update() {
    if (!isStale()) {
      return;
    }
    nouns = strings(ask("parse_command_id_list"));
    answered = true;
    plurals = strings(ask("parse_command_plural_id_list"));
    adjectives = strings(ask("parse_command_adjectiv_id_list"));
    living = affirms("is_living");
    contentsReachable = affirms("inventory_accessible");
    contentsVisible = affirms("inventory_visible");
  }

  void refresh() {
    changeable = answered;
    answered = false;
    seesRemoteUsers = handlesRules && affirms("livings_are_remote");
  }

  void addedRule() {
    handlesRules = true;
    seesRemoteUsers |= affirms("livings_are_remote");
  }

  @Override
  public void onDestruct(LpcObject destructed) {
    if (handlesRules) {
      Grammar.of(machine).removeAllRules(destructed);
    }
  }

  private boolean affirms(String question) {
    return !Values.isZero(Values.orZero(ask(question)));
  }

  private @Nullable Object ask(String question) {
    return Applies.safely(machine, owner, question);
  }
}

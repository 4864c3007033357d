package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.ObjectValue;
import org.lpc2jvm.runtime.internal.value.Values;

/** An LPC object: a program, the values of its variables, and its place in the world. */
public final class LpcObject extends ObjectValue {
  /** A yes-or-no fact about an object. */
  public enum Flag {
    /** It called {@code enable_commands}. */
    LIVING,
    /** It has a connection now. */
    INTERACTIVE,
    /** It has had a connection, which is what {@code userp} asks. */
    USER,
    WIZARD,
    HIDDEN,
    VIRTUAL,
    NOTIFY_DESTRUCT,
    /** It has added an action to some living, so its moves must look for those. */
    GAVE_ACTIONS,
    /** A living has been inside it, so moves into it must look for livings. */
    HELD_LIVING,
    /** Nothing has called it since its last {@code reset} or {@code create}. */
    FRESH,
    RESETS_ENDED,
    CLEAN_UP_ENDED;

    @SuppressWarnings("EnumOrdinal")
    private final int bit = 1 << ordinal();
  }

  private static final Object[] NO_ATTACHMENTS = {};

  /** By slot. Read them through {@link Globals}, as a slot may hold a number unboxed. */
  Object[] variables;

  Program program;

  /** The next object up the chain of shadows, which sees calls to this one first. */
  @Nullable LpcObject shadowedBy;

  @Nullable LpcObject shadowing;

  /** The neighbours in the {@link ObjectTable}'s list of all objects. */
  @Nullable LpcObject newer;

  @Nullable LpcObject older;

  /** The next clone in the same bucket of the {@link ObjectTable}. */
  @Nullable LpcObject nextInBucket;

  boolean knownInUse;

  private int lastUsed;
  private int nextReset;

  private String name;
  private long cloneNumber;
  private short flags;
  private Credentials credentials = Credentials.NONE;
  private @Nullable LpcObject environment;
  private @Nullable LpcObject firstItem;
  private @Nullable LpcObject nextItem;
  private @Nullable LpcObject previousItem;

  /** The rarely used state of other parts of the driver, each of its own class. */
  private Object[] attachments = NO_ATTACHMENTS;

  /**
   * An object whose variables are all undefined.
   *
   * @param cloneNumber what follows {@code name} and a {@code #} in a clone's name; -1 for a
   *     blueprint
   */
  LpcObject(String name, long cloneNumber, Program program) {
    this.name = name;
    this.cloneNumber = cloneNumber;
    this.program = program;
    variables = undefinedVariables(program);
  }

  @Override
  public String name() {
    return cloneNumber < 0 ? name : name + "#" + cloneNumber;
  }

  /** The name without a clone's number. */
  public String baseName() {
    return name;
  }

  public boolean isClone() {
    return cloneNumber >= 0;
  }

  public boolean is(Flag flag) {
    return (flags & flag.bit) != 0;
  }

  public void set(Flag flag, boolean on) {
    flags = (short) (on ? flags | flag.bit : flags & ~flag.bit);
  }

  public Program program() {
    return program;
  }

  public Object variable(int slot) {
    return Values.live(Globals.valueOf(variables[slot]));
  }

  public void setVariable(int slot, Object value) {
    variables[slot] = value;
  }

  public void clearVariables() {
    Arrays.fill(variables, Values.UNDEFINED);
  }

  /** Shows what each variable holds, as it is stored, and makes those that match undefined. */
  public void clearVariablesIf(Predicate<Object> matches) {
    for (int slot = 0; slot < variables.length; slot++) {
      if (matches.test(variables[slot])) {
        variables[slot] = Values.UNDEFINED;
      }
    }
  }

  /** Takes another program, with undefined variables, and gives the values of the old ones. */
  public Object[] changeProgram(Program fresh) {
    Object[] before = new Object[variables.length];
    for (int slot = 0; slot < before.length; slot++) {
      before[slot] = Globals.valueOf(variables[slot]);
    }
    Narrowing.forget(this);
    program = fresh;
    variables = undefinedVariables(fresh);
    return before;
  }

  /** Whether calls may leave out telling the {@link Supervisor} that this is in use. */
  public boolean isKnownInUse() {
    return knownInUse;
  }

  public void setKnownInUse(boolean known) {
    knownInUse = known;
  }

  /** In seconds of game time, as is {@link #nextReset}. */
  public int lastUsed() {
    return lastUsed;
  }

  public void setLastUsed(int seconds) {
    lastUsed = seconds;
  }

  public int nextReset() {
    return nextReset;
  }

  public void setNextReset(int seconds) {
    nextReset = seconds;
  }

  public Credentials credentials() {
    return credentials;
  }

  public void setCredentials(Credentials changed) {
    credentials = changed;
  }

  /** The object that this is inside. */
  public @Nullable LpcObject environment() {
    return environment;
  }

  /** The object that was last moved into this one. */
  public @Nullable LpcObject firstItem() {
    return firstItem;
  }

  /** The object after this one in its environment's inventory. */
  public @Nullable LpcObject nextItem() {
    return nextItem;
  }

  /** A snapshot of the objects directly inside this one, hidden ones too, the latest first. */
  public List<LpcObject> inventory() {
    List<LpcObject> items = new ArrayList<>();
    for (LpcObject item = firstItem; item != null; item = item.nextItem) {
      items.add(item);
    }
    return items;
  }

  /** Puts this at the front of an inventory, or in none. Only the links change: no LPC runs. */
  public void placeIn(@Nullable LpcObject container) {
    if (previousItem != null) {
      previousItem.nextItem = nextItem;
    } else if (environment != null) {
      environment.firstItem = nextItem;
    }
    if (nextItem != null) {
      nextItem.previousItem = previousItem;
    }
    previousItem = null;
    nextItem = null;
    environment = container;
    if (container != null) {
      nextItem = container.firstItem;
      if (nextItem != null) {
        nextItem.previousItem = this;
      }
      container.firstItem = this;
    }
  }

  /** The shadow that is directly over this object. */
  public @Nullable LpcObject shadowedBy() {
    return shadowedBy;
  }

  /** The object that this is directly a shadow of. */
  public @Nullable LpcObject shadowing() {
    return shadowing;
  }

  /** The object at the bottom of this one's chain of shadows; itself if it shadows nothing. */
  public LpcObject unshadowed() {
    LpcObject bottom = this;
    while (bottom.shadowing != null) {
      bottom = bottom.shadowing;
    }
    return bottom;
  }

  /** Goes to the top of another's chain of shadows, and gives the object that is directly under. */
  public LpcObject cover(LpcObject victim) {
    LpcObject top = victim;
    while (top.shadowedBy != null) {
      top = top.shadowedBy;
    }
    shadowing = top;
    top.shadowedBy = this;
    return top;
  }

  /** Leaves a chain of shadows and joins the rest of it. False if this was in none. */
  public boolean leaveShadows() {
    LpcObject above = shadowedBy;
    LpcObject below = shadowing;
    if (above != null) {
      above.shadowing = below;
    }
    if (below != null) {
      below.shadowedBy = above;
    }
    shadowedBy = null;
    shadowing = null;
    return above != null || below != null;
  }

  /** Like {@link #attachment}, for state that implements an interface. */
  public <T> @Nullable T attachmentLike(Class<T> type) {
    for (Object attached : attachments) {
      if (type.isInstance(attached)) {
        return type.cast(attached);
      }
    }
    return null;
  }

  /** This object's state of the given class, or null. */
  public <T> @Nullable T attachment(Class<T> type) {
    for (Object attached : attachments) {
      if (attached.getClass() == type) {
        return type.cast(attached);
      }
    }
    return null;
  }

  /** Adds state of a class that this object has none of yet. */
  public <T> T attach(T state) {
    attachments = Arrays.copyOf(attachments, attachments.length + 1);
    attachments[attachments.length - 1] = state;
    return state;
  }

  public void detach(Class<?> type) {
    for (int i = 0; i < attachments.length; i++) {
      if (attachments[i].getClass() == type) {
        Object[] rest = Arrays.copyOf(attachments, attachments.length - 1);
        System.arraycopy(attachments, i + 1, rest, i, rest.length - i);
        attachments = rest;
        return;
      }
    }
  }

  @Override
  public String toString() {
    return name();
  }

  /** Whether a call need neither go through shadows nor tell the {@link Supervisor}. */
  boolean takesCallsDirectly() {
    return knownInUse && shadowedBy == null && shadowing == null;
  }

  public long cloneNumber() {
    return cloneNumber;
  }

  void rename(String baseName, long number) {
    name = baseName;
    cloneNumber = number;
  }

  /** Gives each {@link Attachment} its last chance to show this object to LPC. */
  public void notifyBeforeDestruct() {
    for (Object attached : attachments) {
      if (attached instanceof Attachment listener) {
        listener.beforeDestruct(this);
      }
    }
  }

  /** Marks this destructed, and lets each {@link Attachment} clean up after it. */
  public void markDestructed() {
    setDestructed();
    for (Object attached : attachments) {
      if (attached instanceof Attachment listener) {
        listener.onDestruct(this);
      }
    }
    attachments = NO_ATTACHMENTS;
    flags = 0;
  }

  /** Tells each {@link Attachment} that this object starts afresh. */
  public void notifyReload() {
    for (Object attached : attachments) {
      if (attached instanceof Attachment listener) {
        listener.onReload(this);
      }
    }
  }

  /** Tells each {@link Attachment} that this object's connection is ending. */
  public void notifyDisconnect() {
    for (Object attached : attachments) {
      if (attached instanceof Attachment listener) {
        listener.onDisconnect(this);
      }
    }
  }

  private static Object[] undefinedVariables(Program program) {
    Object[] slots = new Object[program.layout().variableCount()];
    Arrays.fill(slots, Values.UNDEFINED);
    return slots;
  }

  /** Attached state that has something to release when its object is destructed. */
  public interface Attachment {
    void onDestruct(LpcObject owner);

    /** The last moment at which LPC can be given the object. */
    default void beforeDestruct(LpcObject owner) {}

    /** Called when {@code reload_object} starts the object afresh. */
    default void onReload(LpcObject owner) {}

    /** Called when the object's connection ends, before its {@code net_dead}. */
    default void onDisconnect(LpcObject owner) {}
  }
}

package org.lpc2jvm.runtime.internal.world;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** What the objects of each domain and each author have done. It is kept in the log folder. */
public final class MudlibStats {
  private static final long DECAY_MILLIS = 60 * 60 * 1000;
  private static final int MAX_FILE_BYTES = 1 << 20;
  private static final String SAVED_LINE = "(\\S+) (\\d{1,18}) (\\d{1,18})";

  /** What is counted. */
  public enum Event {
    MOVE,
    HEART_BEAT,
    ERROR
  }

  /** One way of grouping objects. */
  public enum Group {
    DOMAIN("domain_stats"),
    AUTHOR("author_stats");

    private final String file;

    Group(String file) {
      this.file = file;
    }

    private @Nullable LpcString of(LpcObject object) {
      return this == DOMAIN ? object.credentials().domain() : object.credentials().author();
    }
  }

  private static final class Tally {
    long moves;
    long heartBeats;
    long errors;
    long objects;
  }

  private final Machine machine;
  private final Scheduler scheduler;
  private final MudlibFiles files;
  private final Map<LpcString, Tally> domains = new LinkedHashMap<>();
  private final Map<LpcString, Tally> authors = new LinkedHashMap<>();

  MudlibStats(Machine machine, Scheduler scheduler, MudlibFiles files) {
    this.machine = machine;
    this.scheduler = scheduler;
    this.files = files;
  }

  public void count(LpcObject object, Event event) {
    count(tally(Group.DOMAIN, object), event);
    count(tally(Group.AUTHOR, object), event);
  }

  /** A mapping of figures for each domain or author. */
  public LpcMapping report(Group group) {
    tallies(group).values().forEach(tally -> tally.objects = 0);
    for (LpcObject object : machine.objects().all()) {
      Tally tally = tally(group, object);
      if (tally != null) {
        tally.objects++;
      }
    }
    LpcMapping report = new LpcMapping();
    tallies(group)
        .forEach(
            (name, tally) ->
                report.put(
                    name,
                    new LpcMapping()
                        .with("moves", tally.moves)
                        .with("errors", tally.errors)
                        .with("heart_beats", tally.heartBeats)
                        .with("array_size", Values.ZERO)
                        .with("objects", tally.objects)));
    return report;
  }

  /** Takes up the figures of the last run, and arranges for these to be saved in turn. */
  void restore() {
    for (Group group : Group.values()) {
      MudPath file = fileOf(group);
      if (file != null) {
        restore(group, file);
        scheduler.onShutdown(() -> save(group, file));
      }
    }
    scheduler.inBackground(DECAY_MILLIS, this::decay);
  }

  private void restore(Group group, MudPath file) {
    if (!file.isFile()) {
      return;
    }
    try {
      LpcString text = LpcString.wrap(FileContents.readUnpacked(file.file(), MAX_FILE_BYTES));
      for (Matcher line = Pattern.compile(SAVED_LINE).matcher(text.toString()); line.find(); ) {
        Tally tally = new Tally();
        tally.moves = Long.parseLong(line.group(2));
        tally.heartBeats = Long.parseLong(line.group(3));
        tallies(group).put(LpcString.of(line.group(1)), tally);
      }
    } catch (IOException failure) {
      machine.console().log("Cannot read " + file + ": " + FileContents.reason(failure) + "\n");
    }
  }

  private void save(Group group, MudPath file) {
    StringBuilder text = new StringBuilder();
    tallies(group)
        .forEach(
            (name, tally) -> text.append(name + " " + tally.moves + " " + tally.heartBeats + "\n"));
    try {
      FileContents.replace(file.file(), LpcString.of(text.toString()).toBytes());
    } catch (IOException failure) {
      machine.console().log("Cannot write " + file + ": " + FileContents.reason(failure) + "\n");
    }
  }

  private void decay() {
    for (Group group : Group.values()) {
      for (Tally tally : tallies(group).values()) {
        tally.moves = tally.moves * 99 / 100;
        tally.heartBeats = tally.heartBeats * 9 / 10;
      }
    }
    scheduler.inBackground(DECAY_MILLIS, this::decay);
  }

  private @Nullable MudPath fileOf(Group group) {
    String logs = machine.config().text(Config.LOG_DIRECTORY);
    MudPath folder = logs.isEmpty() ? null : files.locate(logs);
    return folder == null || !folder.isFolder()
        ? null
        : files.locate(Names.objectName(logs + "/" + group.file));
  }

  private Map<LpcString, Tally> tallies(Group group) {
    return group == Group.DOMAIN ? domains : authors;
  }

  private @Nullable Tally tally(Group group, LpcObject object) {
    LpcString name = group.of(object);
    return name == null ? null : tallies(group).computeIfAbsent(name, unused -> new Tally());
  }

  private static void count(@Nullable Tally tally, Event event) {
    if (tally != null) {
      switch (event) {
        case MOVE -> tally.moves++;
        case HEART_BEAT -> tally.heartBeats++;
        case ERROR -> tally.errors++;
      }
    }
  }
}

package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The {@code h} command. */
final class Help {
  /** One command: its letters, how it is typed, a line for the list, and any more to say. */
  private record Topic(String letters, String usage, String summary, String details) {}

  private static final String FILE_COMMANDS = "eEfr";

  private static final List<Topic> TOPICS =
      List.of(
          new Topic(
              "/",
              "/pattern/",
              "go to the next line that matches",
              """
              A pattern is a regular expression: put \\ before any of .*+?[]()|^$ to mean it
              as it is. An empty pattern is the last one again. The search wraps round.
              """),
          new Topic("?", "?pattern?", "go to the previous line that matches", ""),
          new Topic("=", "[line]=", "show the line's number", ""),
          new Topic(
              "ao", "[line]a", "add text after the line", "A line of just . ends the text.\n"),
          new Topic("A", "[line]A", "like a, with autoindent the other way", ""),
          new Topic("c", "[range]c", "replace the lines", "A line of just . ends the new text.\n"),
          new Topic("d", "[range]d", "delete the lines", ""),
          new Topic("e", "e [file]", "edit another file", "Save first, or use E.\n"),
          new Topic("E", "E [file]", "like e, dropping any changes", ""),
          new Topic("f", "f [file]", "show or change the name of the file", ""),
          new Topic(
              "g",
              "[range]g/pattern/command",
              "run a command on each line that matches",
              "With no range, all lines are tried. g/old/s//new/g replaces throughout.\n"),
          new Topic("hH", "h[command]", "show this list, or more about one command", ""),
          new Topic("iO", "[line]i", "add text before the line", "A line of just . ends it.\n"),
          new Topic("I", "I", "indent the whole file as LPC", "set shiftwidth gives the step.\n"),
          new Topic("j", "[range]j", "join the lines, or this one and the next", ""),
          new Topic("k", "[line]kx", "mark the line with a letter, for use as 'x", ""),
          new Topic("l", "[range]l", "print the lines with $ at their ends", ""),
          new Topic("m", "[range]m line", "move the lines to after another", "0 is the top.\n"),
          new Topic("n", "n", "turn line numbers on or off", ""),
          new Topic("pP", "[range]p", "print the lines", ""),
          new Topic("q", "q", "quit, if all is saved", ""),
          new Topic("Q", "Q", "quit, dropping any changes", ""),
          new Topic("r", "[line]r [file]", "read a file in after the line, or at the end", ""),
          new Topic(
              "s",
              "[range]s/pattern/text/",
              "replace the first match in each line",
              """
              End with g to replace every match, and with p to print each changed line.
              In the text, & is the match, \\1 to \\9 are its groups, and \\n starts a new line.
              """),
          new Topic("", "set [option]", "show, change or save the options", ""),
          new Topic("t", "[range]t line", "copy the lines to after another", "0 is the top.\n"),
          new Topic("v", "[range]v/pattern/command", "like g, on lines that do not match", ""),
          new Topic("w", "[range]w [file]", "save the file, or just the lines", ""),
          new Topic("W", "[range]W [file]", "like w, adding to the end of the file", ""),
          new Topic("x", "x", "save and quit", ""),
          new Topic(
              "z",
              "[line]z",
              "print a screenful",
              "z. centres on the line. Each - goes back a screen, and z++ goes on one.\n"),
          new Topic("Z", "[line]Z", "like z, five lines taller", ""));

  private static final String ADDRESSES =
      """
      A line is a number, . (this one), $ (the last), 'x or a search, with any + or -.
      A range is one line, or two with a comma between. The default is this line.
      """;

  private static final String OPTIONS =
      """
      set               show the options
      set OPTION        turn one on; set noOPTION turns it off
      set shiftwidth N  make a step of indentation N columns, up to 9
      set save          keep the options for next time

      number        show line numbers
      list          make p and z show $ at the end of each line
      print         print the line after an s that changes only one
      eightbit      keep the top bit of each byte when reading a file
      autoindent    indent new text like the line before; ^D or ^K steps back
      excompatible  group patterns with \\( and \\), so that ( and ) are plain
      dprint        print the next line after d
      verbose       report the size of each file that is read
      """;

  private final Host host;
  private final boolean restricted;
  private final int pageLines;
  private final Deque<String> unread = new ArrayDeque<>();

  Help(Host host, boolean restricted, int pageLines) {
    this.host = host;
    this.restricted = restricted;
    this.pageLines = pageLines;
  }

  /** Describes one command, or starts on the list of them all. */
  void show(String subject) {
    String command = subject.strip();
    if (command.startsWith("set")) {
      host.show(OPTIONS);
      return;
    }
    for (Topic topic : TOPICS) {
      if (!command.isEmpty() && topic.letters().indexOf(command.charAt(0)) >= 0) {
        host.show(line(topic) + "\n" + topic.details());
        return;
      }
    }
    unread.clear();
    ADDRESSES.lines().forEach(unread::add);
    for (Topic topic : TOPICS) {
      if (!restricted || topic.letters().isEmpty() || !FILE_COMMANDS.contains(topic.letters())) {
        unread.add(line(topic));
      }
    }
    showMore();
  }

  boolean hasMore() {
    return !unread.isEmpty();
  }

  void showMore() {
    for (int i = 0; i < pageLines && hasMore(); i++) {
      host.show(unread.remove() + "\n");
    }
    if (hasMore()) {
      host.show("--Return to continue--");
    }
  }

  private static String line(Topic topic) {
    return topic.usage() + " ".repeat(26 - topic.usage().length()) + topic.summary();
  }
}

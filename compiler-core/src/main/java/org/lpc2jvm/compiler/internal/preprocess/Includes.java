package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompileHost.Include;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** Finds the headers of one compilation, and records every answer that the search relied on. */
final class Includes {
  private final Preprocessor shared;
  private final String file;
  private final CompileHost host;
  private final List<String> folders;
  private final Map<String, Headers.@Nullable Header> lookedFor = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> ruledOn = new HashSet<>();
  private final List<Dependency> dependencies = new ArrayList<>();

  /**
   * An {@code #include} of {@code name} in the file {@code from}.
   *
   * @param quoted whether the name was in quotes, so that the including file's folder comes first
   */
  record Request(String name, boolean quoted, String from) {}

  /**
   * What came of a request.
   *
   * @param path what the header is known as, though the host may have had another file read
   * @param complaint an error if there is no header, and otherwise a warning
   */
  record Outcome(@Nullable LexedFile header, String path, @Nullable String complaint) {
    static Outcome failure(String error) {
      return new Outcome(null, "", error);
    }

    /** Whether both found the same text under the same name, and without complaint. */
    boolean repeats(Outcome other) {
      return header == other.header
          && path.equals(other.path)
          && complaint == null
          && other.complaint == null;
    }
  }

  Includes(Preprocessor shared, String file, CompileHost host) {
    this.shared = shared;
    this.file = file;
    this.host = host;
    folders = host.includePath(file, shared.includeFolders);
    dependencies.add(new Dependency(Dependency.Kind.INCLUDE_PATH, file, String.join(":", folders)));
  }

  List<Dependency> dependencies() {
    return dependencies;
  }

  /** Whether a question about includes would have the same answer today. */
  static boolean stillHolds(Preprocessor shared, String file, Dependency asked, CompileHost host) {
    String question = asked.question();
    String answer = asked.answer();
    if (asked.kind() == Dependency.Kind.FILE) {
      Headers.Header header = shared.headers.find(question);
      return header != null && answer.equals(header.fingerprint());
    }
    if (asked.kind() == Dependency.Kind.INCLUDE_PATH) {
      return answer.equals(String.join(":", host.includePath(question, shared.includeFolders)));
    }
    if (asked.kind() == Dependency.Kind.HEADER) {
      // A file that was read has a dependency of its own.
      String readable = host.readableHeader(question);
      return answer.isEmpty()
          ? readable == null || shared.headers.find(readable) == null
          : answer.equals(readable);
    }
    int split = question.indexOf('\n');
    return answer.equals(
        describe(host.include(file, question.substring(0, split), question.substring(split + 1))));
  }

  Outcome find(Request request) {
    String written = request.name();
    Include ruling = host.include(file, request.from(), written);
    String question = request.from() + "\n" + written;
    if (ruledOn.add(question)) {
      dependencies.add(new Dependency(Dependency.Kind.INCLUDE_FILE, question, describe(ruling)));
    }
    if (ruling instanceof Include.Search search) {
      boolean nearbyFirst = request.quoted() || !search.path().equals(written);
      return search(search.path(), nearbyFirst, request.from());
    }
    if (ruling instanceof Include.Inline inline) {
      String path = written.startsWith("/") ? written : "/" + written;
      return new Outcome(
          new LexedFile(shared.madeUp(path, inline.text()), shared.vocabulary), path, null);
    }
    return Outcome.failure("#include of '" + written + "' denied by master::include_file");
  }

  private Outcome search(String name, boolean nearbyFirst, String from) {
    List<String> candidates = candidates(name, nearbyFirst, from);
    for (String path : candidates) {
      Headers.Header header = lookFor(path);
      if (header != null) {
        return new Outcome(header.lexed(), path, null);
      }
    }
    for (String path : candidates(name.replace('\\', '/'), nearbyFirst, from)) {
      List<String> spellings = shared.headers.spellingsOf(path);
      if (spellings.size() > 1) {
        return Outcome.failure(
            "Cannot #include " + name + ": it could be " + String.join(" or ", spellings));
      }
      Headers.Header header = spellings.isEmpty() ? null : lookFor(spellings.get(0));
      if (header != null) {
        String warning = "there is no '" + name + "' as it is spelled; using " + spellings.get(0);
        return new Outcome(header.lexed(), spellings.get(0), warning);
      }
    }
    StringJoiner tried = new StringJoiner(", ", ": looked for ", "").setEmptyValue("");
    for (String path : candidates) {
      tried.add(refused.contains(path) ? path + " (denied by master::valid_read)" : path);
    }
    String advice =
        shared.config.includeDirectories().isEmpty() ? "; add a folder of headers with -I" : "";
    return Outcome.failure("Cannot #include " + name + tried + advice);
  }

  private List<String> candidates(String name, boolean nearbyFirst, String from) {
    List<String> paths = new ArrayList<>();
    if (nearbyFirst) {
      paths.add(nearby(name, from));
    }
    if (!name.contains("..")) {
      for (String folder : folders) {
        String path = Names.normalize(folder + "/" + name);
        if (path != null) {
          paths.add(path);
        }
      }
    }
    if (!nearbyFirst && shared.config.has(Quirk.ANGLE_INCLUDES_LOOK_NEARBY)) {
      paths.add(nearby(name, from));
    }
    return paths;
  }

  /**
   * A name as seen from a file. The root is its own parent, and {@code //} starts again from it.
   */
  private static String nearby(String name, String from) {
    int restart = name.lastIndexOf("//");
    String rest = restart >= 0 ? name.substring(restart + 1) : name;
    String path = rest.startsWith("/") ? "" : from.substring(0, Math.max(0, from.lastIndexOf('/')));
    for (String part : rest.split("/", -1)) {
      if (part.equals("..")) {
        path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
      } else if (!part.isEmpty() && !part.equals(".")) {
        path = path + "/" + part;
      }
    }
    return path.isEmpty() ? "/" : path;
  }

  private Headers.@Nullable Header lookFor(String path) {
    if (lookedFor.containsKey(path)) {
      return lookedFor.get(path);
    }
    String readable = host.readableHeader(path);
    Headers.Header header = null;
    if (readable == null) {
      refused.add(path);
    } else {
      header = shared.headers.find(readable);
    }
    lookedFor.put(path, header);
    if (header == null) {
      dependencies.add(new Dependency(Dependency.Kind.HEADER, path, ""));
    } else {
      String read = header.lexed().text().path();
      dependencies.add(new Dependency(Dependency.Kind.HEADER, path, read));
      dependencies.add(new Dependency(Dependency.Kind.FILE, read, header.fingerprint()));
    }
    return header;
  }

  private static String describe(Include ruling) {
    if (ruling instanceof Include.Search search) {
      return search.path();
    }
    return ruling instanceof Include.Inline inline
        ? "\ntext " + Fingerprint.of(Utf8.encode(inline.text()))
        : "\ndenied";
  }
}

package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Place;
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
  private final Faults faults;
  private final List<String> folders;
  private final Map<String, Headers.@Nullable Header> lookedFor = new HashMap<>();
  private final Set<String> ruledOn = new HashSet<>();
  private final List<Dependency> dependencies = new ArrayList<>();

  Includes(Preprocessor shared, String file, CompileHost host, Faults faults) {
    this.shared = shared;
    this.file = file;
    this.host = host;
    this.faults = faults;
    folders = host.includePath(file, shared.includeFolders);
    dependencies.add(new Dependency(Dependency.Kind.INCLUDE_PATH, file, String.join(":", folders)));
  }

  List<Dependency> dependencies() {
    return dependencies;
  }

  /** The answer that {@code host} would give today to a question about includes. */
  static String answer(Preprocessor shared, String file, Dependency asked, CompileHost host) {
    String question = asked.question();
    if (asked.kind() == Dependency.Kind.INCLUDE_PATH) {
      return String.join(":", host.includePath(question, shared.includeFolders));
    }
    int split = question.indexOf('\n');
    return describe(
        host.include(file, question.substring(0, split), question.substring(split + 1)));
  }

  /**
   * The header for an {@code #include}, or null after reporting why there is none.
   *
   * @param quoted whether the name was in quotes, so that the including file's folder comes first
   */
  @Nullable LexedFile find(String written, boolean quoted, Place at) {
    String from = at.file();
    Include ruling = host.include(file, from, written);
    String question = from + "\n" + written;
    if (ruledOn.add(question)) {
      dependencies.add(new Dependency(Dependency.Kind.INCLUDE_FILE, question, describe(ruling)));
    }
    if (ruling instanceof Include.Search search) {
      return search(search.path(), quoted || !search.path().equals(written), at);
    }
    if (ruling instanceof Include.Inline inline) {
      String path = written.startsWith("/") ? written : "/" + written;
      return new LexedFile(shared.madeUp(path, inline.text()), shared.vocabulary);
    }
    faults.error(at, "#include of '" + written + "' denied by master::include_file");
    return null;
  }

  private @Nullable LexedFile search(String name, boolean nearbyFirst, Place at) {
    List<String> candidates = candidates(name, nearbyFirst, at.file());
    for (String path : candidates) {
      Headers.Header header = lookFor(path);
      if (header != null) {
        return header.lexed();
      }
    }
    for (String path : candidates(name.replace('\\', '/'), nearbyFirst, at.file())) {
      List<String> spellings = shared.headers.spellingsOf(path);
      if (spellings.size() > 1) {
        faults.error(
            at, "Cannot #include " + name + ": it could be " + String.join(" or ", spellings));
        return null;
      }
      Headers.Header header = spellings.isEmpty() ? null : lookFor(spellings.get(0));
      if (header != null) {
        faults.warning(
            at, "there is no '" + name + "' as it is spelled; using " + spellings.get(0));
        return header.lexed();
      }
    }
    String tried = candidates.isEmpty() ? "" : ": looked for " + String.join(", ", candidates);
    String advice =
        shared.config.includeDirectories().isEmpty() ? "; add a folder of headers with -I" : "";
    faults.error(at, "Cannot #include " + name + tried + advice);
    return null;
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
    if (!nearbyFirst && shared.vocabulary.isMudos()) {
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
    Headers.Header header = shared.headers.find(path);
    lookedFor.put(path, header);
    dependencies.add(
        new Dependency(Dependency.Kind.FILE, path, header == null ? "" : header.fingerprint()));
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

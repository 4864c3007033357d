package org.lpc2jvm.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;
import org.lpc2jvm.runtime.internal.program.Names;

/** Picks files by Maven's include and exclude patterns. */
final class Sources {
  private Sources() {}

  /** The mudlib paths of the matching files under a root, sorted. */
  static List<String> matching(Path root, List<String> includes, List<String> excludes) {
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(relative(includes.isEmpty() ? List.of("**") : includes));
    scanner.setExcludes(relative(excludes));
    scanner.setFollowSymlinks(false);
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .map(file -> "/" + file.replace(File.separatorChar, '/'))
        .sorted()
        .toList();
  }

  static boolean isProgram(String file) {
    return !Names.extensionOf(file).isEmpty();
  }

  /** Mudlib paths start with a slash, and Maven's patterns do not. */
  private static String[] relative(List<String> patterns) {
    return patterns.stream().map(pattern -> pattern.replaceFirst("^/", "")).toArray(String[]::new);
  }
}

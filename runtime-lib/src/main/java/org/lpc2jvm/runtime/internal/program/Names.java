package org.lpc2jvm.runtime.internal.program;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How mudlib paths, object names and class names turn into each other. */
public final class Names {
  /** The most bytes in the name of a function or variable. */
  public static final int LONGEST = 8192;

  /** The extensions of LPC sources, in the order they are tried. */
  public static final List<String> EXTENSIONS = List.of(".lpc", ".c");

  /** The method of a class that sets its globals' first values. */
  public static final String INITIALIZER = "$init";

  /** Follows a function's name in the methods of the function pointers written in it. */
  public static final String CLOSURE = "$fn";

  /** Follows a function's name in the methods that it was split into. */
  public static final String PART = "$part";

  private Names() {}

  /** An object's name from any spelling of it: one leading slash and no extension. */
  public static String objectName(String path) {
    String name = path;
    for (String extension = extensionOf(name);
        !extension.isEmpty();
        extension = extensionOf(name)) {
      name = name.substring(0, name.length() - extension.length());
    }
    String rooted = name.startsWith("/") ? name : "/" + name;
    return rooted.contains("//") ? rooted.replaceAll("/+", "/") : rooted;
  }

  /** The path's source extension, or the empty string. */
  public static String extensionOf(String path) {
    if (path.endsWith(".c")) {
      return ".c";
    }
    return path.endsWith(".lpc") ? ".lpc" : "";
  }

  /** The files that may hold the source of {@code path}, in the order they are tried. */
  public static List<String> sourceFiles(String path) {
    String name = objectName(path);
    String extension = extensionOf(path);
    return extension.isEmpty()
        ? List.of(name + EXTENSIONS.get(0), name + EXTENSIONS.get(1))
        : List.of(name + extension);
  }

  /** A mudlib path with its dots resolved, or null if it climbs out of the root. */
  public static @Nullable String normalize(String path) {
    if (path.startsWith("/")
        && !path.endsWith("/")
        && !path.contains("//")
        && !path.contains("/.")) {
      return path;
    }
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..")) {
        if (parts.pollLast() == null) {
          return null;
        }
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  /** The internal name of a program's class: {@code lpc/std/room} for {@code /std/room.c}. */
  public static String className(String file) {
    StringBuilder name = new StringBuilder("lpc");
    for (char c : objectName(file).toCharArray()) {
      if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '/')) {
        name.append(c);
      } else {
        name.append('$').append(Integer.toHexString(c)).append('$');
      }
    }
    return (name.charAt(name.length() - 1) == '/' ? name.append('$') : name).toString();
  }
}

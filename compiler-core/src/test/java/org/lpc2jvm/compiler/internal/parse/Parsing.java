package org.lpc2jvm.compiler.internal.parse;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Expression;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Runs the front end over files held in memory, and shows trees as nested lists. */
final class Parsing implements SourceFiles, CompileHost {
  final Map<String, byte[]> files = new TreeMap<>();
  final List<Diagnostic> diagnostics = new ArrayList<>();
  final Map<String, Include> rulings = new HashMap<>();

  /** The header to read in place of each of these; an empty one refuses it. */
  final Map<String, String> redirects = new HashMap<>();

  /** What the host has been asked about includes during the last parse. */
  final List<String> questions = new ArrayList<>();

  List<String> folders = List.of("/include");
  String file = "/std/test.c";
  final FrontEnd frontEnd;

  Parsing() {
    this(Config.builder());
  }

  Parsing(Config.Builder config) {
    frontEnd = new FrontEnd(config.include("/include").build(), this, "write"::equals);
  }

  static Parsing mudos() {
    return new Parsing(Config.builder().dialect(Dialect.MUDOS));
  }

  void save(String path, String text) {
    files.put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  FrontEnd.Parsed parse(String source) {
    return parse(source.getBytes(StandardCharsets.UTF_8));
  }

  FrontEnd.Parsed parse(byte[] source) {
    diagnostics.clear();
    questions.clear();
    files.put(file, source);
    try {
      return frontEnd.parse(file, source, this, new Reporter(diagnostics::add));
    } catch (Reporter.GiveUp reported) {
      return new FrontEnd.Parsed(List.of(), 0, List.of());
    }
  }

  /** The tree of the initial value of the source's last variable. */
  String lastValue(byte[] source) {
    List<Declaration> declarations = parse(source).declarations();
    assertEquals(List.of(), diagnostics.stream().filter(Diagnostic::isError).toList());
    return show(((Declaration.Variable) declarations.get(declarations.size() - 1)).initial());
  }

  String lastValue(String source) {
    return lastValue(source.getBytes(StandardCharsets.UTF_8));
  }

  String expression(String text) {
    return lastValue("mixed v = " + text + ";");
  }

  /** Each diagnostic of a source as its line and message. */
  List<String> faults(String source) {
    parse(source);
    return diagnostics.stream().map(fault -> fault.line() + ": " + fault.message()).toList();
  }

  static String show(@Nullable Object node) {
    if (node instanceof Expression.Name name) {
      return name.name();
    }
    if (node instanceof Expression.Literal literal) {
      return literal.value() instanceof LpcString text
          ? "<" + text + ">"
          : literal.value().toString();
    }
    if (node instanceof Expression.Bound bound) {
      return (bound.fromEnd() ? "<" : "") + show(bound.value());
    }
    if (node instanceof List<?> list) {
      return list.stream().map(Parsing::show).collect(Collectors.joining(" ", "[", "]"));
    }
    if (node instanceof Record && !(node instanceof LpcType)) {
      return showRecord(node);
    }
    return node == null ? "_" : node.toString();
  }

  private static String showRecord(Object node) {
    StringJoiner text = new StringJoiner(" ", "(", ")").add(node.getClass().getSimpleName());
    for (RecordComponent component : node.getClass().getRecordComponents()) {
      try {
        Object part = component.getAccessor().invoke(node);
        if (!(part instanceof Position
            || part instanceof Pragmas
            || part == Expression.Optionality.REQUIRED)) {
          text.add(show(part));
        }
      } catch (ReflectiveOperationException impossible) {
        throw new LinkageError(component.getName(), impossible);
      }
    }
    return text.toString();
  }

  @Override
  public byte @Nullable [] read(String path) {
    return files.get(path);
  }

  @Override
  public boolean exists(String path) {
    return files.containsKey(path);
  }

  @Override
  public List<String> list(String folder) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    return files.keySet().stream()
        .filter(path -> path.startsWith(prefix))
        .map(path -> path.substring(prefix.length()).replaceFirst("/.*", ""))
        .distinct()
        .toList();
  }

  @Override
  public Layout inherit(String heir, String path, boolean privately) throws Refusal {
    throw new Refusal("the front end inherits nothing");
  }

  @Override
  public @Nullable Layout simulEfuns() {
    return null;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    diagnostics.add(diagnostic);
  }

  @Override
  public Include include(String file, String from, String path) {
    questions.add(from + " includes " + path);
    return rulings.getOrDefault(path, new Include.Search(path));
  }

  @Override
  public List<String> includePath(String file, List<String> configured) {
    return folders;
  }

  @Override
  public @Nullable String readableHeader(String path) {
    questions.add(path);
    String readable = redirects.getOrDefault(path, path);
    return readable.isEmpty() ? null : readable;
  }
}

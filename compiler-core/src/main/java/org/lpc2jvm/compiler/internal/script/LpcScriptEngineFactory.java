package org.lpc2jvm.compiler.internal.script;

import java.util.List;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.program.Version;

/** Registers LPC with {@code javax.script}. */
public final class LpcScriptEngineFactory implements ScriptEngineFactory {
  @Override
  public ScriptEngine getScriptEngine() {
    return new LpcScriptEngine(this);
  }

  @Override
  public String getEngineName() {
    return "lpc2jvm";
  }

  @Override
  public String getEngineVersion() {
    return Version.NUMBER;
  }

  @Override
  public List<String> getExtensions() {
    return List.of("lpc");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-lpc");
  }

  @Override
  public List<String> getNames() {
    return List.of("lpc", "LPC", "lpc2jvm");
  }

  @Override
  public String getLanguageName() {
    return "LPC";
  }

  @Override
  public String getLanguageVersion() {
    return Dialect.standard().version();
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return object + "->" + method + "(" + String.join(", ", arguments) + ")";
  }

  @Override
  public String getOutputStatement(String text) {
    return "write(\""
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\")";
  }

  @Override
  public String getProgram(String... statements) {
    return String.join(";\n", statements) + ";\n";
  }
}

package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.script.Input;
import org.lpc2jvm.compiler.internal.script.ScriptWorld;

/** The REPL's terminal: history, completion, and input that goes on while a bracket is open. */
final class LineEditor implements AutoCloseable {
  private final ScriptWorld session;
  private final Terminal terminal;
  private final LineReader reader;

  LineEditor(ScriptWorld session) throws IOException {
    this(
        session,
        TerminalBuilder.builder().system(true).dumb(true).build(),
        Path.of(System.getProperty("user.home"), ".lpc2jvm_history"));
  }

  LineEditor(ScriptWorld session, Terminal terminal, Path history) {
    this.session = session;
    this.terminal = terminal;
    terminal.handle(Terminal.Signal.INT, signal -> session.interrupt());
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser(new LpcParser())
            .completer((unused, line, candidates) -> offerNames(candidates))
            .variable(LineReader.HISTORY_FILE, history)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "...> ")
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
  }

  /** The next whole input, or null at the end. */
  @Nullable String read() {
    try {
      return session.isOpen() ? reader.readLine("lpc> ") : null;
    } catch (UserInterruptException abandoned) {
      return "";
    } catch (EndOfFileException end) {
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  private void offerNames(List<Candidate> candidates) {
    for (String name : session.names()) {
      // Marked as incomplete, so that no space is typed after it.
      candidates.add(new Candidate(name, name, null, null, null, null, false));
    }
  }

  private static final class LpcParser extends DefaultParser {
    LpcParser() {
      setQuoteChars(new char[0]);
      setEscapeChars(new char[0]);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !new Input(line).isComplete()) {
        throw new EOFError(-1, -1, "the input goes on");
      }
      return super.parse(line, cursor, context);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int at) {
      return !Character.isLetterOrDigit(line.charAt(at)) && line.charAt(at) != '_';
    }
  }
}

package org.lpc2jvm.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.IoErrors;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code lpc2jvm} command. */
public final class Main {
  private static final List<String> COMMANDS =
      List.of("run", "compile", "check", "test", "repl", "serve");

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(execute(Streams.standard(), arguments));
  }

  /** Runs a command line to its end, on a thread that suits LPC, and gives its exit code. */
  public static int execute(Streams streams, String... arguments) {
    try {
      return LpcThread.call(() -> dispatch(streams, arguments));
    } catch (RuntimeException | Error failure) {
      return explain(failure, streams);
    } finally {
      streams.out().flush();
    }
  }

  private static int dispatch(Streams streams, String[] arguments) throws Exception {
    // Setting up picocli takes longer than compiling and running a small program does.
    if (isPlainRun(arguments)) {
      List<String> rest = List.of(arguments).subList(2, arguments.length);
      return new RunCommand(Path.of(arguments[1]), rest).using(streams).call();
    }
    return commandLine(streams, arguments).execute(arguments);
  }

  /** Whether this is {@code run FILE [ARGS...]}, with no option to parse. */
  private static boolean isPlainRun(String[] arguments) {
    for (String argument : arguments) {
      if (argument.startsWith("-")) {
        return false;
      }
    }
    return arguments.length > 1 && arguments[0].equals("run");
  }

  private static Subcommand subcommand(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "test" -> new TestCommand();
      case "repl" -> new ReplCommand();
      case "compile" -> new CompileCommand();
      case "check" -> new CheckCommand();
      case "serve" -> new ServeCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static CommandLine commandLine(Streams streams, String[] arguments) {
    CommandSpec top = withStandardOptions(CommandSpec.create().name("lpc2jvm"));
    top.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Compiles LPC to JVM bytecode, and runs programs and muds.")
        .footer("%nSee 'lpc2jvm COMMAND --help' for a command's options.");
    CommandLine line = new CommandLine(top);
    // Reading a command's annotations is slow, so only the one that was asked for is set up.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : COMMANDS) {
      CommandLine command = new CommandLine(subcommand(name).using(streams));
      withStandardOptions(command.getCommandSpec())
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true);
      line.addSubcommand(name, command);
    }
    if (!named) {
      line.addSubcommand(
          withStandardOptions(CommandSpec.forAnnotatedObject(new CompletionCommand())));
    }
    return line.setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(streams.err(), true, StandardCharsets.UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, given) -> misused(problem, streams))
        .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, streams));
  }

  private static CommandSpec withStandardOptions(CommandSpec command) {
    return command
        .version("lpc2jvm " + Version.NUMBER)
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  private static int misused(ParameterException problem, Streams streams) {
    CommandLine command = problem.getCommandLine();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(command.getErr());
      return Subcommand.MISUSED;
    }
    String help = command.getCommandSpec().qualifiedName() + " --help";
    List<String> near =
        problem instanceof UnmatchedArgumentException unknown
            ? unknown.getSuggestions()
            : List.of();
    String advice = near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?";
    return fail(
        streams, problem.getMessage() + advice + " (see '" + help + "')", Subcommand.MISUSED);
  }

  private static int explain(Throwable failure, Streams streams) {
    if (failure instanceof ConfigException || failure instanceof InvalidPathException) {
      return fail(streams, failure.getMessage(), Subcommand.MISUSED);
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    if (cause instanceof IOException problem) {
      return fail(streams, IoErrors.describe(problem), Subcommand.MISUSED);
    }
    if (failure instanceof OutOfMemoryError) {
      return fail(streams, "out of memory; raise -Xmx in JAVA_OPTS", Subcommand.FAILED);
    }
    StackTraceElement[] stack = failure.getStackTrace();
    String place = stack.length == 0 ? "" : " in " + stack[0];
    return fail(streams, "internal error: " + failure + place, Subcommand.FAILED);
  }

  private static int fail(Streams streams, @Nullable String message, int exitCode) {
    streams.complain("lpc2jvm: error: " + message + "\n");
    return exitCode;
  }
}

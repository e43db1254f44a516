package org.plumbline.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.plumbline.domain.Axis;
import org.plumbline.domain.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/**
 * The entry point. Exit status 0 is success, 2 is the user's input or usage, 1 is anything else.
 */
@Command(
    name = "plumbline",
    description = "Streaming balance analytics.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class, UpCommand.class, AnalyzeCommand.class, InspectCommand.class,
          ReplayCommand.class,
      SimulateCommand.class, RegistryCommand.class, TrainCommand.class, EvaluateCommand.class,
          ModelCommand.class,
      StatsCommand.class, ReportCommand.class, ExportCommand.class, BoardCommand.class,
          GatewayCommand.class,
      RunCommand.class, SubmitCommand.class, StopCommand.class, BenchCommand.class
    })
public final class Main {
  private static final int USER_ERROR = 2;
  private static final int FAILURE = 1;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args));
  }

  /** Runs one command and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine commandLine =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .registerConverter(Axis.class, Main::axis)
            .setParameterExceptionHandler((error, arguments) -> misused(error, err))
            .setExecutionExceptionHandler((error, command, parsed) -> failed(error, err));
    int status = commandLine.execute(args.length == 0 ? new String[] {"--help"} : args);
    out.flush();
    err.flush();
    return status;
  }

  private static Axis axis(String text) {
    try {
      return Axis.parse(text);
    } catch (InputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int misused(ParameterException error, PrintWriter err) {
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    return say(err, error.getMessage() + "; see '" + command + " --help'", USER_ERROR);
  }

  private static int failed(Exception error, PrintWriter err) {
    Throwable cause =
        error instanceof UncheckedIOException unchecked ? unchecked.getCause() : error;
    if (cause instanceof InputException) {
      return say(err, String.valueOf(cause.getMessage()), USER_ERROR);
    }
    if (cause instanceof FileSystemException file) {
      return say(err, file.getFile() + ": " + explain(file) + "; check the path", USER_ERROR);
    }
    if (cause instanceof IOException) {
      return say(err, Objects.requireNonNullElse(cause.getMessage(), cause.toString()), FAILURE);
    }
    error.printStackTrace(err);
    return FAILURE;
  }

  private static String explain(FileSystemException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (error instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return Objects.requireNonNullElse(error.getReason(), "cannot be used");
  }

  /** Tells the user something in one line, whatever a file's name or text holds. */
  static void say(PrintWriter err, String message) {
    err.println("plumbline: " + message.replaceAll("\\p{Cntrl}+", " "));
  }

  private static int say(PrintWriter err, String message, int status) {
    say(err, message);
    return status;
  }

  /** The version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"plumbline " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}

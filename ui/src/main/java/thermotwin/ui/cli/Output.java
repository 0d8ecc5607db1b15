package thermotwin.ui.cli;

import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import thermotwin.analysis.input.Json;

/** Where a command's words go: the result to standard output, all else to standard error. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(names = "--json", description = "Print one JSON document instead of text.")
  boolean json;

  /** Prints {@code result} as JSON under {@code --json}, and otherwise runs {@code text}. */
  void result(Object result, Runnable text) {
    if (json) {
      out().println(Json.pretty(result));
    } else {
      text.run();
    }
    out().flush();
  }

  /** One line of the text result. Numbers are formatted alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  void line(String format, Object... values) {
    out().println(printable(String.format(Locale.ROOT, format, values)));
  }

  /** Progress or a warning. */
  void remark(String message) {
    err().println(printable(message));
    err().flush();
  }

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  PrintWriter err() {
    return command.commandLine().getErr();
  }

  /** Text from a file or an instrument must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n\\r\\t]]", "?");
  }
}

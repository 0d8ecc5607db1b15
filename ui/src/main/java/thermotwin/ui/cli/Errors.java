package thermotwin.ui.cli;

import java.io.PrintWriter;
import java.util.stream.Stream;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.finding.Vocabulary;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Json;
import thermotwin.ui.FaultWords;

/** Tells the user what went wrong, and gives the exit status for it. */
final class Errors {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;

  /** The arguments are searched, since {@code --json} also holds where they cannot be parsed. */
  Errors(PrintWriter out, PrintWriter err, String... args) {
    this.out = out;
    this.err = err;
    json = Stream.of(args).takeWhile(arg -> !arg.equals("--")).anyMatch("--json"::equals);
  }

  int misuse(ParameterException fault) {
    print(InputError.of("usage", Message.verbatim(String.valueOf(fault.getMessage()))));
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  int report(Throwable fault, boolean debug) {
    if (debug) {
      fault.printStackTrace(err);
    }
    if (fault instanceof InputException input) {
      print(input.error());
      return Exit.BAD_INPUT;
    }
    print(
        FaultWords.foreseen(fault, Vocabulary.FILES)
            .map(words -> InputError.of("fault", Message.verbatim(words)))
            .orElseGet(
                () ->
                    InputError.of(
                        "unexpected", "unexpected {fault} (`--debug` shows where)", fault)));
    return Exit.FAULT;
  }

  private void print(InputError error) {
    err.println("error: " + Output.printable(error.text()));
    if (json) {
      out.println(Json.pretty(ErrorDocument.of(error)));
    }
  }
}

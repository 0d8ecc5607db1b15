package thermotwin.ui.cli;

import java.io.Console;
import java.util.Arrays;
import thermotwin.analysis.input.InputError;

/** A key's password. It is never an argument, which other users and the shell's history can see. */
final class Passwords {
  private static final String VARIABLE = "THERMOTWIN_KEY_PASSWORD";

  private Passwords() {}

  /** Asks twice for a new one. */
  static char[] get(boolean isNew) {
    String set = System.getenv(VARIABLE);
    if (set != null) {
      return set.toCharArray();
    }
    char[] typed = ask("The key's password: ");
    if (isNew && !Arrays.equals(typed, ask("The same again: "))) {
      throw InputError.of("passwords-differ", "the two passwords differ").exception();
    }
    return typed;
  }

  @SuppressWarnings("SystemConsoleNull") // Null on Java 17 without a terminal.
  private static char[] ask(String prompt) {
    Console console = System.console();
    char[] typed = console == null ? null : console.readPassword("%s", prompt);
    if (typed == null) {
      throw InputError.of(
              "no-password",
              "the key's password is needed: type it at a terminal, or set {variable}",
              VARIABLE)
          .exception();
    }
    return typed;
  }
}

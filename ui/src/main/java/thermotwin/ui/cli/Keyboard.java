package thermotwin.ui.cli;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import thermotwin.analysis.input.InputException;
import thermotwin.scenarios.internal.service.Typed;
import thermotwin.scenarios.survey.Survey;

/** Takes lines typed during a survey: a number is the controller's display, all else a note. */
final class Keyboard {
  private static final Pattern NUMBER = Pattern.compile("[+\\-\u2212\u2013]?\\d+([.,]\\d+)?");

  private Keyboard() {}

  static void listen(Survey survey, Output output) {
    output.remark("Type the controller's display, or a note, and press Enter.");
    Thread thread = new Thread(() -> read(survey, output), "keyboard");
    thread.setDaemon(true);
    thread.start();
  }

  private static void read(Survey survey, Output output) {
    // A Windows console has a code page of its own.
    Charset charset =
        Optional.ofNullable(System.console())
            .map(Console::charset)
            .orElse(Charset.defaultCharset());
    var lines = new BufferedReader(new InputStreamReader(System.in, charset));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        take(line.strip(), survey, output);
      }
    } catch (IOException e) {
      output.remark("warning: the keyboard can no longer be read: " + e.getMessage());
    }
  }

  private static void take(String line, Survey survey, Output output) {
    try {
      if (NUMBER.matcher(line).matches()) {
        survey.typeIn(Typed.number(line));
        output.remark("Display " + line + " recorded.");
      } else if (!line.isEmpty()) {
        survey.note(line);
        output.remark("Note recorded.");
      }
    } catch (InputException e) {
      output.remark("warning: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      output.remark("warning: nothing was recorded, since the display " + e.getMessage());
    }
  }
}

package thermotwin.instruments.doctor;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.transport.Traffic;
import thermotwin.instruments.transport.internal.Address;

/** What passed during a visit, headed by all that a replay needs to make the same visit. */
final class Transcript {
  private static final Pattern HEADER =
      Pattern.compile("# thermotwin doctor --channel (\\d{1,4})( --force)? (.+)");
  private static final String MODEL = "# --model ";
  private static final String MAP = "# --register-map ";

  private final StringBuilder text = new StringBuilder();

  Transcript(Doctor.Visit visit, Address address) {
    line(
        "# thermotwin doctor --channel "
            + visit.channel()
            + (visit.force() ? " --force " : " ")
            + address);
    Stream.ofNullable(visit.model()).flatMap(String::lines).forEach(each -> line(MODEL + each));
    Stream.ofNullable(visit.registerMap()).flatMap(String::lines).forEach(each -> line(MAP + each));
  }

  /** The visit that a saved transcript records. */
  static Doctor.Visit visitOf(String name, String saved) {
    Matcher header = HEADER.matcher(saved.lines().findFirst().orElse(""));
    if (!header.matches()) {
      throw InputError.of("not-a-transcript", "this is not a transcript that doctor saved")
          .in(name, 1)
          .exception();
    }
    return new Doctor.Visit(
        header.group(3),
        Integer.parseInt(header.group(1)),
        header.group(2) != null,
        after(MODEL, saved),
        after(MAP, saved));
  }

  private static @Nullable String after(String prefix, String saved) {
    List<String> lines =
        saved
            .lines()
            .filter(line -> line.startsWith(prefix))
            .map(line -> line.substring(prefix.length()))
            .toList();
    return lines.isEmpty() ? null : String.join("\n", lines);
  }

  void add(Traffic traffic) {
    line(traffic.direction().mark() + " " + traffic.text());
  }

  void add(Diagnosis.Check check) {
    line("# " + check.name() + " " + check.result() + ": " + check.detail());
  }

  String text() {
    return text.toString();
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}

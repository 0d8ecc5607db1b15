package thermotwin.analysis.logfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.logfile.LogSummary.PassedOver;
import thermotwin.analysis.recording.Mark;
import thermotwin.analysis.recording.Recording;

/** No line below the headings is lost unseen, whatever has happened to the file. */
class RowsCountedTest {
  private static final int ROWS = 24;
  private static final List<String> UNSET = List.of("@ s since boot", "+@s", "--", "");
  private static final String HEADINGS = "Time;A (°C);B (°C)";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss", Locale.ROOT);

  /** What takes a row's place. Each 99.9 is a reading that would fail a survey. */
  enum Damage {
    REMARK("Door opened by operator 2"),
    RULE("-----;-----;-----"),
    HEADINGS_AGAIN(HEADINGS),
    SUMMARY("Average;5.1;5.2"),
    EVENT("@;;"),
    SHORT("@;5.1"),
    FLAGGED("@;99.9*;5.2"),
    BEYOND_RANGE("@;>99.9;5.2"),
    GARBLED("@;99.9x;5.2"),
    CLOCK_UNSET("85 s since boot;99.9;5.2"),
    CLOCK_UNSET_ONE_READING("clock not set;99.9;"),
    INVALID_DATE("Invalid date;99.9;5.2"),
    NO_TIME("N/A;99.9;5.2"),
    TIME_LOST(";99.9;5.2"),
    SEPARATOR_LOST("@99.9;5.2"),
    BLANK(";;");

    final String row;

    Damage(String row) {
      this.row = row;
    }
  }

  private Path file;

  @BeforeProperty
  void makeFile() throws IOException {
    file = Files.createTempFile("thermotwin", ".csv");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(tries = 300, seed = "1")
  void rowsReadAndRowsReportedAreTheRowsInTheFile(
      @ForAll @Size(min = 1, max = 4) List<Damage> damages,
      @ForAll @Size(4) List<@IntRange(min = 1, max = ROWS - 1) Integer> places,
      @ForAll @IntRange(max = 60) int rowsBeforeTheClockWasSet,
      @ForAll @IntRange(max = 3) int withoutAClock,
      @ForAll boolean cutOff) {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      int damage = places.subList(0, damages.size()).indexOf(row);
      rows.add(
          (damage < 0 ? "@;5.1;5.2" : damages.get(damage).row)
              .replace("@", TIME.format(Logs.START.plusMinutes(row))));
    }
    // Mostly none, so that a row within the table must speak for itself.
    for (int row = 40; row < rowsBeforeTheClockWasSet; row++) {
      rows.add(0, UNSET.get(withoutAClock).replace("@", Integer.toString(7 * row)) + ";99.9;5.2");
    }
    String text =
        "Logger 7\n"
            + HEADINGS
            + "\n"
            + String.join("\n", rows)
            + "\n"
            + (cutOff ? "2024-03-05 00:2" : "");
    long written = text.lines().skip(2).filter(line -> !line.equals(Damage.BLANK.row)).count();

    LogFile log;
    try {
      log = LogFile.read(Logs.write(file, text), LogOptions.DEFAULT);
    } catch (InputException refusal) {
      assertThat(refusal.error().place().line()).isNotNull();
      count(false);
      return;
    }
    count(true);
    LogSummary summary = log.summary();
    assertThat(summary.rows() + summary.passedOver().stream().mapToLong(PassedOver::rows).sum())
        .isEqualTo(written);
    for (PassedOver passed : summary.passedOver()) {
      assertThat(summary.notes())
          .anyMatch(note -> note.message().contains("line " + passed.firstLine()));
    }
    assertThat(!text.contains("99.9") || showsTheExcursion(log.recording())).as(text).isTrue();
  }

  private static void count(boolean read) {
    Statistics.collect(read);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 60));
  }

  private static boolean showsTheExcursion(Recording recording) {
    var sensor = recording.temperatures().get(0);
    return sensor.values().valid().anyMatch(reading -> reading == 99.9)
        || sensor.marks().stream().anyMatch(mark -> mark.kind() == Mark.Kind.UNREADABLE)
        || recording.notes().stream().anyMatch(note -> note.leavesOut() == Recording.LeftOut.SCANS);
  }
}

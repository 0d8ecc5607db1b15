package thermotwin.analysis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.plan.MappingOptions.Period;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Recording;

class ClockTimesTest {
  private static final String DATED = "uuuu-MM-dd HH:mm:ss";
  @TempDir Path folder;

  /** A scan every two minutes, on the clocks of Berlin. */
  private Recording log(String start, int minutes, String stamps) throws IOException {
    StringBuilder text = new StringBuilder("Time\tT1 (°C)\tT2 (°C)\n");
    for (int minute = 0; minute <= minutes; minute += 2) {
      text.append(
              LocalDateTime.parse(start)
                  .atZone(ZoneId.of("Europe/Berlin"))
                  .plusMinutes(minute)
                  .format(DateTimeFormatter.ofPattern(stamps, Locale.ROOT)))
          .append("\t120.%d\t119.%d\n".formatted(minute % 7, minute % 9));
    }
    return LogFile.readAll(
        List.of(Files.writeString(folder.resolve("log.tsv"), text)), LogOptions.DEFAULT);
  }

  private static Plan plan(String text) {
    return YamlFile.parse("plan.yaml", "tolerance: 5\n" + text, Plan.class);
  }

  private static Plan hold(String from, String to) {
    return plan("setpoints: [{value: 120, hold_from_s: %s, hold_to_s: %s}]".formatted(from, to));
  }

  private static Assessment assess(Plan plan, Recording log) {
    Methods.of(plan).check(plan);
    return Methods.of(plan).assess(plan, log);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-04T07:10, 58, false, 07:30, 08:00, 1200, 3000, clock-times",
    "2026-03-04T07:10, 58, false, 7:30:00, 8:00:00, 1200, 3000, clock-times",
    "2026-03-04T07:10, 58, false, 0:20:00, 0:50:00, 1200, 3000,",
    "2026-03-04T07:10, 58, false, 20 min, 8 am, 1200, 3000, clock-times",
    "2026-03-04T07:10, 58, false, 27000, 28800, 27000, 28800, time-after-end",
    "2026-03-04T07:10, 600, true, 7:30:00, 8:00:00, 27000, 28800, clock-or-elapsed",
    "2026-03-04T07:10, 600, true, at 7:30:00, 8:00:00, 1200, 3000, clock-times",
    "2026-03-04T07:10, 600, true, 12:10 pm, 1:10 PM, 18000, 21600, clock-times",
    "2026-03-04T07:10:20, 58, true, 07:10, 08:00, 0, 2980, clock-times",
    "2026-03-04T23:00, 120, false, 23:40, 00:20, 2400, 4800, clock-times",
    "2026-03-04T07:00, 1800, true, 5 Mar 2026 08:00, 09:00, 90000, 93600, clock-times",
    // The clocks go forward at 02:00 on 29 March, and back at 03:00 on 25 October.
    "2026-03-29T01:00, 240, true, 04:00, 05:00, 7200, 10800, clock-times",
    "2026-10-25T01:00, 300, true, 04:00, 04:30, 14400, 16200, clock-times"
  })
  void aMethodIsGivenSeconds(
      String start,
      int minutes,
      boolean dated,
      String from,
      String to,
      double fromS,
      double toS,
      @Nullable String code)
      throws IOException {
    Plan plan = hold(from, to);
    Assessment assessment = assess(plan, log(start, minutes, dated ? DATED : "HH:mm:ss"));

    assertThat(assessment.plan().setpoints())
        .containsExactly(SetPoint.of(120).withHold(fromS, toS));
    assertThat(assessment.account().findings())
        .map(Finding::code)
        .filteredOn(List.of("clock-times", "clock-or-elapsed", "time-after-end")::contains)
        .isEqualTo(code == null ? List.of() : List.of(code));
    assertThat(YamlFile.parse("again", YamlFile.text(plan), Plan.class)).isEqualTo(plan);
  }

  @ParameterizedTest
  @CsvSource({
    "2026-03-04T07:10, 58, 09:00, 09:30, outside the recording (2026-03-04 07:10:00 to 2026-03-04 08:08:00)",
    "2026-03-04T07:10, 58, 08:00, 07:30, earlier in the day",
    "2026-03-04T07:10, 58, 2026-03-04 08:00, 2026-03-04 07:30, must be later",
    "2026-03-04T07:00, 1800, 08:00, 09:00, has 2 times",
    "2026-10-25T01:00, 300, 02:30, 04:00, has 2 times"
  })
  void aTimeThatTheLogDoesNotHaveOnceIsAskedAbout(
      String start, int minutes, String from, String to, String words) throws IOException {
    Recording log = log(start, minutes, DATED);

    assertThatThrownBy(() -> assess(hold(from, to), log))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("setpoints[0].hold_", words);
  }

  @Test
  void doorOpeningsPowerCutsAndOffsetsTakeClockTimesToo() throws IOException {
    Plan plan =
        plan(
            """
            method: mapping
            setpoints: [120]
            mapping:
              door_openings: [{from_s: 07:20, to_s: 07:22}]
              power_cuts: [{from_s: 04.03.2026 07:40, to_s: 50 min}]
            ams2750: {correction_offset: {as_found: 0, as_left: 1, changed_at_s: 07:15}}
            """);

    Plan judged = assess(plan, log("2026-03-04T07:10", 58, DATED)).plan();

    assertThat(judged.mapping().doorOpenings()).containsExactly(new Period(600, 720));
    assertThat(judged.mapping().powerCuts()).containsExactly(new Period(1800, 3000));
    assertThat(judged.ams2750().correctionOffset()).extracting("changedAtS").isEqualTo(300.0);
  }

  @Test
  void aLiveSurveyEndsAsItWouldByTheSameHoldInSeconds() throws IOException {
    Recording log = log("2026-03-04T07:10", 58, DATED);
    Plan clock = hold("07:30", "08:00");
    Plan seconds = hold("1200", "3000");

    assertThat(Methods.of(clock).monitor(clock).after(log))
        .isEqualTo(Methods.of(seconds).monitor(seconds).after(log));
  }
}

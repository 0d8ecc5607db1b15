package thermotwin.analysis.method.internal.ams2750;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.input.Json;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.method.point.AccuracyPoint;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Reports;

/** Sound logs, with plans that claim something which the logs do not bear out. */
class ClaimsTest {
  private static final Path FILES =
      Path.of("src/test/resources/thermotwin/analysis/method/internal/ams2750");

  /** Of 14 December 2026. */
  private static final Recording TEMPER = log("temper.csv");

  private static Recording log(String file) {
    return LogFile.read(FILES.resolve(file), LogOptions.DEFAULT).recording();
  }

  private static String plan(String file) throws IOException {
    return Files.readString(FILES.resolve(file));
  }

  private static String untyped() throws IOException {
    return plan("temper.yaml").replace("instrumentation: B, ", "");
  }

  @Test
  void anInstrumentationTypeClaimsTheControlSensorsReadings() throws IOException {
    assertThat(MadeUp.assess(untyped(), TEMPER).verdict()).isEqualTo(Verdict.PASS);
    Assessment typeB = MadeUp.assess(plan("temper.yaml"), TEMPER);
    assertThat(typeB.verdict()).isEqualTo(Verdict.INCOMPLETE);
    assertThat(faults(typeB)).containsExactly("no-process-readings");
  }

  @Test
  void aTypedDisplayIsJudgedAndPrinted() throws IOException {
    String typed =
        plan("temper.yaml")
            .replace(
                "[300, 700, 1100]",
                "[{value: 300, display: 300}, {value: 700, display: 701}, {value: 1100, display: 1135}]");
    Assessment failed = MadeUp.assess(typed, TEMPER);
    assertThat(failed.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(failed.reason()).contains("1135 °F");
    UniformityPoint hot = (UniformityPoint) failed.points().get(2);
    assertThat(hot.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(hot.conformity()).isLessThan(1e-6);
    assertThat(Reports.html(MadeUp.report(failed))).contains("701 °F");

    // Type E has no recorder, so its display is all that there is to show.
    String inBand = typed.replace("1135", "1105");
    assertThat(faults(MadeUp.assess(inBand, TEMPER))).containsExactly("no-process-readings");
    String typeE = inBand.replace("instrumentation: B", "instrumentation: E");
    assertThat(MadeUp.assess(typeE, TEMPER).verdict()).isEqualTo(Verdict.PASS);
    assertThat(faults(MadeUp.assess(typeE.replace(", display: 701", ""), TEMPER)))
        .containsExactly("no-process-readings");
  }

  @Test
  void theLogsDateBeatsACopiedPlansUnlessTheClockWasWrong() throws IOException {
    String stale =
        untyped()
                .replace("date: 2026-11-02, due: 2027-02-02", "date: 2026-07-01, due: 2026-10-01")
                .replace("date: 2026-09-15", "date: 2026-07-01")
            + "date: 2026-09-14\n";
    Assessment expired = MadeUp.assess(stale, TEMPER);
    assertThat(faults(expired)).containsExactly("certificate-expired");
    assertThat(codes(expired)).contains("dates-differ");

    String wrongClock = stale.replace("resolution: 0.1", "clock_wrong: true");
    Assessment declared = MadeUp.assess(wrongClock, TEMPER);
    assertThat(declared.verdict()).isEqualTo(Verdict.PASS);
    assertThat(codes(declared)).contains("clock-wrong");
    assertThat(faults(MadeUp.assess(wrongClock.replace("date: 2026-09-14\n", ""), TEMPER)))
        .containsExactly("expiry-unchecked");
  }

  @Test
  void aClockThatIsBehindHidesNoExpiry() throws IOException {
    assertThat(faults(MadeUp.assess(untyped() + "date: 2027-03-01\n", TEMPER)))
        .containsExactly("certificate-expired");
    assertThat(MadeUp.assess(untyped() + "date: 2026-01-01\n", TEMPER).verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void aSheathedSensorHasNoUseCount() throws IOException {
    Recording log = log("vacuum.csv");
    Assessment expendable = MadeUp.assess(plan("vacuum.yaml"), log);
    assertThat(expendable.reason()).contains("use 4 of 1", "'expendable: false'");
    assertThat(
            MadeUp.assess(plan("vacuum.yaml").replace("uses: 3", "uses: 3, expendable: false"), log)
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void theLabsLoggerCorrectsNothingOfTheFurnacesRecorder() throws IOException {
    Recording logs =
        LogFile.readAll(
            List.of(FILES.resolve("sat-logger.csv"), FILES.resolve("sat-recorder.csv")),
            LogOptions.DEFAULT);
    String plan = plan("sat.yaml");
    String ownCertificate =
        plan.replace("purpose: control", "purpose: control, logger: chart")
                .replace("instruments:\n", "instruments:\n  chart: {certificate: chart}\n")
            + "  chart: {corrections: [[900, 2], [1100, 2]]}\n";
    // In these two, only the files tell the instruments apart.
    String unnumbered = plan.replace("channel: 101, ", "");
    String ownNumber = plan.replace("purpose: control", "channel: 1");
    for (String variant : List.of(plan, ownCertificate, unnumbered, ownNumber)) {
      Assessment assessment = MadeUp.assess(variant, logs);
      // 1000.0 − (1003.4 − 0.6 + 0.8)
      assertThat(((AccuracyPoint) assessment.points().get(0)).comparisons().get(0).difference())
          .as(variant)
          .isCloseTo(-3.6, within(0.05));
      assertThat(assessment.verdict()).isEqualTo(Verdict.FAIL);
    }
  }

  @Test
  void theHottestSensorIsNamedByReadingAndByMean() {
    Assessment assessment =
        MadeUp.assess("{setpoints: [-20], tolerance: 6}", log("hottest-by-mean.csv"));
    assertThat(Json.line(assessment.points()).replace(" ", ""))
        .contains(
            "\"hottest\":\"P2\"", "\"hottest_by_reading\":\"P1\"", "\"coldest_by_reading\":\"P5\"");
  }
}

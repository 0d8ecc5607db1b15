package thermotwin.analysis.method;

import static org.assertj.core.api.Assertions.assertThat;
import static thermotwin.analysis.method.MadeUp.assess;
import static thermotwin.analysis.method.MadeUp.codes;
import static thermotwin.analysis.method.MadeUp.cube;
import static thermotwin.analysis.method.MadeUp.faults;
import static thermotwin.analysis.method.MadeUp.log;
import static thermotwin.analysis.method.MadeUp.through;

import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.method.MadeUp.Trace;
import thermotwin.analysis.method.point.UniformityPoint;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/** What was not recorded or not judged never goes unsaid, and blank rows are as bad as none. */
class UnseenTest {
  private static final String SURVEY = "setpoints: [495]\ntolerance: 5\n";
  private static final Trace FURNACE =
      through(0, 20, 1200, 495, 3600, 495, 4800, 200).plus((sensor, timeS) -> 0.1 * sensor);
  private static final String STEAM = "method: steam\nsetpoints: [134]\nreference_channel: T0\n";
  private static final Trace CYCLE =
      through(0, 60, 100, 134, 102, 135, 310, 135, 370, 75).plus((sensor, timeS) -> 0.01 * sensor);

  @Test
  void aBlankFirstRowDoesNotHideALateStart() {
    Trace hot = (sensor, timeS) -> timeS == 0 ? Double.NaN : 495;
    assertThat(faults(assess(SURVEY + cube(1), log(9, 3600, 60, hot))))
        .containsExactly("started-late");
    Trace onThePlateau = (sensor, timeS) -> timeS == 0 ? Double.NaN : CYCLE.at(sensor, timeS + 105);
    assertThat(faults(assess(STEAM, log(3, 270, 1, onThePlateau)))).containsExactly("started-late");
  }

  @Test
  void blankRowsAtAHoldsEdgeAreAGap() {
    assertThat(faults(assess(SURVEY, log(9, 4800, 60, FURNACE.with(-1, 3300, 3900, Double.NaN)))))
        .containsExactly("gap");
    assertThat(faults(assess(STEAM, log(3, 370, 1, CYCLE.with(-1, 290, 330, Double.NaN)))))
        .containsExactly("gap");
    assertThat(faults(assess(STEAM, log(3, 370, 1, CYCLE.with(-1, 90, 120, Double.NaN)))))
        .contains("gap");
  }

  @Test
  void aSteamLogMustShowTheEndOfItsPlateau() {
    assertThat(faults(assess(STEAM, log(3, 370, 1, CYCLE)))).isEmpty();
    assertThat(faults(assess(STEAM, log(3, 300, 1, CYCLE)))).containsExactly("ended-early");
    assertThat(faults(assess(STEAM, log(3, 370, 1, CYCLE.with(-1, 300, 370, Double.NaN)))))
        .containsExactly("ended-early");
  }

  @Test
  void aCertificateMustLastUntilTheLastScan() {
    String plan =
        SURVEY
            + cube(1)
            + "instruments: {logger: {certificate: logger}}\ncertificates: {logger: {due: 2026-03-01}}";
    Recording log = log(9, 4800, 60, FURNACE);
    assertThat(faults(assess(plan, startingAt(22, log)))).isEmpty();
    assertThat(faults(assess(plan, startingAt(23, log)))).containsExactly("certificate-expired");
  }

  @Test
  void aLoggersCertificateWithoutCorrectionsIsNoCalibration() {
    String plan =
        SURVEY
            + cube(1).replace("corrected: true", "certificate: reel")
            + "instruments: {logger: {certificate: logger}}\ncertificates: {logger: {number: L-1}, reel: {errors: [[495, 0]]}}";
    assertThat(codes(assess(plan, log(9, 4800, 60, FURNACE)))).contains("logger-uncalibrated");
  }

  @Test
  void anAuxiliaryChannelDoesNotStandInForASensorThatThePlanLeavesOut() {
    Recording log = MadeUp.with(log(10, 4800, 60, FURNACE), "Door", Unit.OTHER, timeS -> 0);
    assertThat(assess(SURVEY + cube(1) + "  - {name: Door, role: auxiliary}", log).findings())
        .filteredOn(finding -> finding.code().equals("columns-not-in-plan"))
        .singleElement()
        .satisfies(finding -> assertThat(finding.message()).contains("T9"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dkd-r-5-7", "iec-60068-3-5", "mapping"})
  void aSetpointWithoutALimitIsNamedWhenOthersHaveOne(String method) {
    String plan =
        "{method: "
            + method
            + ", reference_channel: T0, setpoints: [{value: 30, tolerance: 2}, 45]}";
    assertThat(codes(assess(plan, log(3, 9000, 60, through(4000, 30, 4600, 45)))))
        .contains("setpoint-not-judged");
  }

  @Test
  void oneCertificatesUncertaintyNeitherCoversForAnothersNorIsLost() {
    String plan =
        SURVEY
            + "decision: {rule: guard-band}\nreference_channel: T0\n"
            + cube(1).replace("T0, corrected: true", "T0, certificate: poor")
            + "certificates: {poor: {expanded: 4, errors: [[495, 0]]}}\n";
    Recording log = log(9, 4800, 60, FURNACE);
    assertThat(((UniformityPoint) assess(plan, log).points().get(0)).expandedReading())
        .isGreaterThan(4);
    assertThat(faults(assess(plan + "method: iec-60068-3-5", log))).contains("budget-incomplete");
    assertThat(
            faults(
                assess(
                    plan + "method: iec-60068-3-5\nbudget: {change: {sensor_cal: {standard: 2}}}",
                    log)))
        .isEmpty();
  }

  private static Recording startingAt(int hour, Recording log) {
    return new Recording(
        log.timesS(), log.channels(), LocalDateTime.of(2026, 3, 1, hour, 0), List.of(), List.of());
  }
}

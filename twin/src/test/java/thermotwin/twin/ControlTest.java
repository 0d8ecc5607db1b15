package thermotwin.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.twin.spec.TwinSpec;

class ControlTest {
  private static final TwinSpec OVEN = Twins.of(Twins.OVEN);

  @Test
  void equipmentIsIdleUntilItHasASetpoint() {
    Twin twin = new Twin(OVEN, 1);
    assertThat(Twins.over(0, 600, t -> twin.outputPercent(t, 0)).getMax()).isZero();
  }

  @Test
  void longSaturationWindsNothingUp() {
    Twin twin = Twins.started(OVEN, 495);
    assertThat(twin.outputPercent(600, 0)).isEqualTo(100);
    assertThat(Twins.over(600, 7200, t -> twin.displayCelsius(t, 0)).getMax())
        .isBetween(494.9, 499.0);
    assertThat(twin.displayCelsius(7200, 1)).isCloseTo(495, within(0.2));
  }

  @Test
  void proportionalControlAloneDroopsByItsOutputTimesTheBand() {
    Twin twin =
        Twins.started(RecordEditor.withNumber(OVEN, "equipment.control.integral_s", 0), 495);
    assertThat(495 - twin.displayCelsius(20_000, 0))
        .isCloseTo(19 * twin.outputPercent(20_000, 0) / 100, within(0.01))
        .isGreaterThan(0.5);
  }

  @Test
  void rampLimitsTheRateFromWhereTheEquipmentIs() {
    Twin twin = Twins.started(OVEN, 495);
    twin.setRamp(0, 5);
    assertThat(twin.workingSetpointCelsius(1800)).isCloseTo(20 + 150, within(1e-6));
    assertThat(twin.displayCelsius(1800, 0)).isCloseTo(170, within(3.0));
    assertThat(twin.setpointCelsius(1800)).isEqualTo(495);
  }

  @Test
  void programmeRunsUntilASetpointIsWritten() {
    String programme =
        "programme: [{celsius: 100, minutes: 10}, {celsius: 200, minutes: 10}, {celsius: 300, minutes: 1}]";
    Twin left = new Twin(Twins.of(Twins.OVEN, programme), 1);
    assertThat(DoubleStream.of(590, 610, 1210, 5000).map(left::setpointCelsius))
        .containsExactly(100.0, 200.0, 300.0, 300.0);
    Twin driven = new Twin(left.spec(), 1);
    driven.setSetpoint(700, 150);
    assertThat(driven.setpointCelsius(5000)).isEqualTo(150);
  }

  @Test
  void onOffControlSwitchesAtTheEdgesOfItsHysteresis() {
    Twin twin =
        Twins.started(RecordEditor.withNumber(Twins.of(Twins.BATH), "resolution.step_s", 1), 70);
    DoubleSummaryStatistics display = Twins.over(3600, 7200, t -> twin.displayCelsius(t, 0));
    assertThat(display.getMin()).isBetween(69.3, 69.55);
    assertThat(display.getMax()).isBetween(70.5, 71.0);
  }

  @Test
  void contactorMakesTheTemperatureCycle() {
    Twin continuous = Twins.started(OVEN, 495);
    Twin switched =
        Twins.started(RecordEditor.withNumber(OVEN, "equipment.control.cycle_s", 60), 495);
    assertThat(rangeK(continuous)).isLessThan(0.05);
    assertThat(rangeK(switched)).isGreaterThan(0.5);
  }

  @Test
  void tripCutsTheHeatingUntilItIsReset() {
    Twin twin = Twins.started(OVEN, 700);
    assertThat(twin.tripped(600)).isFalse();
    assertThat(twin.tripped(3600)).isTrue();
    assertThat(twin.outputPercent(7200, 0)).isZero();
    assertThat(twin.displayCelsius(7200, 0)).isLessThan(520);
    twin.resetTrip(7200);
    assertThat(twin.outputPercent(7220, 0)).isEqualTo(100);
  }

  @Test
  void tripActsAtItsLimitWhateverTheStep() {
    double[] suppliedJ =
        DoubleStream.of(1, 30)
            .map(
                stepS ->
                    Twins.started(RecordEditor.withNumber(OVEN, "resolution.step_s", stepS), 700)
                        .network(3000)
                        .suppliedJ())
            .toArray();
    // Within what the heaters give in 2 s.
    assertThat(suppliedJ[1]).isCloseTo(suppliedJ[0], within(2e5));
  }

  @Test
  void freezerTripsOnCold() {
    Twin twin =
        Twins.started(
            Twins.of(Twins.FREEZER.replace("hysteresis_k: 1", "trip: {celsius: -24}")), -40);
    assertThat(Twins.over(0, 7000, t -> twin.displayCelsius(t, 0)).getMin())
        .isBetween(-24.5, -24.0);
    assertThat(twin.tripped(7000)).isTrue();
  }

  private static double rangeK(Twin twin) {
    DoubleSummaryStatistics display = Twins.over(10_000, 10_600, t -> twin.displayCelsius(t, 0));
    return display.getMax() - display.getMin();
  }
}

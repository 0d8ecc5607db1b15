package thermotwin.twin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.twin.internal.fault.FaultSchedule;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

class TwinTest {
  private static final String SENSORS =
      """
      ambient: {}
      logger: {}
      reels: {r: {type: K}}
      sensors:
        - {kind: thermocouple, channel: 1, reel: r, position_m: [1.1, 0.1, 0.1]}
        - {kind: pt100, channel: 2, position_m: [0.1, 1.4, 1.1]}
      """;
  private static final TwinSpec SPEC = Twins.of(Twins.OVEN, SENSORS);

  @Property(seed = "1", tries = 20)
  void readingDoesNotDependOnWhatWasAskedBefore(@ForAll long seed) {
    Twin pestered = Twins.started(SPEC, 495);
    Random random = new Random(seed);
    for (double t = 0; t < 900; t += 30 * random.nextDouble()) {
      pestered.volts(t, 1, 0.02);
      pestered.ohms(t - 100, 2, 4, 0.2);
      pestered.displayCelsius(t, 1);
    }
    assertThat(pestered.volts(903.5, 1, 0.02))
        .isEqualTo(Twins.started(SPEC, 495).volts(903.5, 1, 0.02));
  }

  @Test
  void anotherSeedGivesOtherDisturbances() {
    Twin other = new Twin(SPEC, 2);
    other.setSetpoint(0, 495);
    assertThat(other.trueCelsius(3600, 1))
        .isNotEqualTo(Twins.started(SPEC, 495).trueCelsius(3600, 1));
  }

  @Test
  void channelsReadLaterInAScanSeeALaterTemperature() {
    Twin twin = Twins.started(SPEC, 495);
    double[] celsius =
        DoubleStream.of(300, 301, 302)
            .map(t -> Twins.reading(twin, t, 1, Thermocouple.K))
            .toArray();
    assertThat(celsius[1] - celsius[0])
        .isGreaterThan(0.2)
        .isCloseTo(celsius[2] - celsius[1], within(0.1));
  }

  @Test
  void unusedChannelIsAnOpenCircuit() {
    assertThat(new Twin(SPEC, 1).volts(0, 9, 0.02)).isEmpty();
  }

  @Test
  void injectedFaultActsAtOnceAndUntilItIsCleared() {
    Twin twin = Twins.started(SPEC, 495);
    Fault open = Fault.on(1, Fault.Kind.OPEN_CIRCUIT);
    twin.inject(0, open);
    assertThat(twin.volts(0, 1, 0.02)).isEmpty();
    twin.clear(50, open);
    assertThat(twin.volts(50, 1, 0.02)).isPresent();
    for (double t = 100.1; t < 110; t += 0.7) {
      twin.inject(t, open);
      assertThat(twin.volts(t, 1, 0.02)).isEmpty();
      twin.clear(t, open);
    }
  }

  @Test
  void injectedDriftStartsFromNothing() {
    Twin twin = Twins.started(SPEC, 495);
    double before = twin.displayCelsius(7205, 0);
    twin.inject(7205, Fault.of(Fault.Kind.CONTROL_DRIFT));
    assertThat(twin.displayCelsius(7205, 0)).isCloseTo(before, within(0.01));
  }

  @Test
  void faultThatCannotHappenIsRefusedAndChangesNothing() {
    Twin twin = Twins.started(SPEC, 495);
    assertThatThrownBy(() -> twin.inject(0, Fault.on(2, Fault.Kind.REVERSED)))
        .hasMessageContaining("cannot suffer reversed");
    assertThatThrownBy(() -> twin.inject(0, Fault.of(Fault.Kind.ICED_EVAPORATOR)))
        .hasMessageContaining("cannot happen");
    assertThat(twin.spec()).isEqualTo(SPEC);
  }

  @Test
  void replacedSensorLosesItsFaultsAndReadsItsNewPlace() {
    Twin twin = Twins.started(SPEC, 495);
    twin.inject(0, Fault.on(1, Fault.Kind.REVERSED));
    ThermocoupleSensor old = (ThermocoupleSensor) SPEC.sensor(1).orElseThrow();
    assertThatThrownBy(() -> twin.wire(600, RecordEditor.withNumber(old, "position_m.x", 9)))
        .hasMessageContaining("outside");
    twin.wire(600, RecordEditor.withNumber(old, "position_m.x", 0.1));
    assertThat(Twins.reading(twin, 5400, 1, Thermocouple.K))
        .isCloseTo(twin.celsiusAt(5400, new Point(0.1, 0.1, 0.1)), within(0.5));
  }

  @Test
  void theLoadOfEmptyEquipmentHasNoTemperature() {
    assertThatThrownBy(
            () -> new Twin(Twins.of(Twins.BATH), 1).gauge(new Point(0, 0, 0), Sensor.Mount.LOAD))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no load");
  }

  @Test
  void repeatingFaultComesBack() {
    Fault door = new Fault(Fault.Kind.DOOR_OPEN, null, null, null, null, null, 10, 12.0, 60.0);
    FaultSchedule faults = new FaultSchedule(List.of(door));
    assertThat(
            Stream.of(9, 10, 11, 12, 69, 70, 72)
                .map(minute -> faults.acts(door.kind(), 60.0 * minute)))
        .containsExactly(false, true, true, false, false, true, false);
  }
}

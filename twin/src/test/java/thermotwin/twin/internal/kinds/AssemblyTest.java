package thermotwin.twin.internal.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.Records;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.fault.FaultSchedule;
import thermotwin.twin.internal.noise.Noise;
import thermotwin.twin.kind.Assembly;
import thermotwin.twin.spec.Ambient;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Load;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Resolution;
import thermotwin.twin.spec.Sensor;

/** The parts that a plug-in assembles, against closed forms. */
class AssemblyTest {
  private static final double ROOM_KELVIN = 293.15;
  private static final Point HERE = new Point(0.5, 0.5, 0.5);

  private record Block(boolean cools, Set<Fault.Kind> faults) implements Equipment {
    @Override
    public Point sizeM() {
      return new Point(1, 1, 1);
    }

    @Override
    public Control control() {
      return Records.defaults(Control.class);
    }

    @Override
    public @Nullable Load load() {
      return null;
    }

    @Override
    public @Nullable Double startCelsius() {
      return null;
    }

    @Override
    public boolean canSuffer(Fault.Kind kind) {
      return faults.contains(kind);
    }
  }

  @Test
  void aHeatedMassFollowsItsExponential() {
    Assembler parts = parts(false);
    parts.conduction(heated(parts, 100), parts.room(), 2);

    // P/G = 50 K and C/G = 500 s. The solver is of second order, in steps of a hundredth of that.
    assertThat(riseK(parts, 500)).isCloseTo(50 * (1 - Math.exp(-1)), within(1e-3));
  }

  @Test
  void radiationSettlesByStefanAndBoltzmann() {
    Assembler parts = parts(false);
    parts.radiation(heated(parts, 100), parts.room(), 0.05);

    double kelvin = Math.pow(100 / (5.670374419e-8 * 0.05) + Math.pow(ROOM_KELVIN, 4), 0.25);
    assertThat(riseK(parts, 20_000)).isCloseTo(kelvin - ROOM_KELVIN, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "DOOR_OPEN, 0, 50",
    "DOOR_OPEN, 0.5, 20",
    "FAILED_ELEMENT, 0.5, 25",
    "POWER_CUT, 1, 0"
  })
  void aFaultActsInProportionToItsSeverity(Fault.Kind kind, double severity, double expectedK) {
    Assembler parts = parts(false, Records.with(Fault.of(kind), "severity", severity));
    Assembly.Node mass = heated(parts, 100);
    parts.conduction(mass, parts.room(), 2);
    parts.conductionDuring(Fault.Kind.DOOR_OPEN, mass, parts.room(), 6);

    assertThat(riseK(parts, 10_000)).isCloseTo(expectedK, within(1e-3));
  }

  @Test
  void aCoolerStopsShortOfAbsoluteZero() {
    Assembler parts = parts(true);
    heated(parts, -1000);

    assertThat(ROOM_KELVIN + riseK(parts, 1000)).isBetween(0.5, 1.5);
  }

  @Test
  void aSensorReadsTheNearestPlace() {
    Assembler parts = parts(false);
    heated(parts, 100);
    parts.place(parts.room(), new Point(1, 1, 1), 20);
    Plant plant = parts.finish();
    plant.step(10, new double[] {1});

    assertThat(plant.spot(new Point(0.7, 0.7, 0.7), Sensor.Mount.FLUID).kelvin())
        .isCloseTo(ROOM_KELVIN + 1, within(1e-9));
    assertThat(plant.spot(new Point(0.8, 0.8, 0.8), Sensor.Mount.FLUID).kelvin())
        .isEqualTo(ROOM_KELVIN);
  }

  @Test
  void aNetworkThatWouldIgnorePartOfItsFileIsRefused() {
    Assembler unplaced = parts(false);
    unplaced.heater(0, unplaced.mass(1), 1);
    Assembler cooling = parts(true);
    heated(cooling, 100);
    Assembler fanless = parts(false, Fault.of(Fault.Kind.SLOW_FAN));
    heated(fanless, 100);

    assertThatThrownBy(unplaced::finish).hasMessageContaining("no node has a place");
    assertThatThrownBy(cooling::finish).hasMessage("control.zones[0] has nothing that cools");
    assertThatThrownBy(fanless::finish).hasMessageContaining("can suffer slow-fan, but none");
    assertThatThrownBy(() -> unplaced.heater(1, unplaced.mass(1), 1))
        .hasMessageContaining("in zone 1, but control.zones has 1");
  }

  private static Assembler parts(boolean cools, Fault... faults) {
    return new Assembler(
        new Block(cools, Stream.of(faults).map(Fault::kind).collect(Collectors.toSet())),
        Records.defaults(Resolution.class),
        new Site(new Ambient(20, 0, 0, 8, 0, 0), new FaultSchedule(List.of(faults)), new Noise(1)));
  }

  /** A mass of 1000 J/K. */
  private static Assembly.Node heated(Assembly parts, double powerW) {
    Assembly.Node mass = parts.mass(1000);
    parts.heater(0, mass, powerW);
    parts.place(mass, HERE, 1000);
    return mass;
  }

  private static double riseK(Assembler parts, int seconds) {
    Plant plant = parts.finish();
    for (int timeS = 0; timeS < seconds; timeS += 5) {
      plant.step(5, new double[] {1});
    }
    return plant.spot(HERE, Sensor.Mount.FLUID).kelvin() - ROOM_KELVIN;
  }
}

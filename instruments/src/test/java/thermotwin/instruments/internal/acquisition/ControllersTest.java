package thermotwin.instruments.internal.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.store.Event;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Wire;

class ControllersTest {
  private static final Request.DriveLimits LIMITS = new Request.DriveLimits(-30, 120);

  private final Lab lab = new Lab();
  @TempDir Path folder;

  @AfterEach
  void close() {
    lab.close();
  }

  private Request request(Emulator controller, Request.DriveLimits limits) {
    return Lab.request(folder, lab.logger("keysight-34972a").address())
        .withController(
            new Request.Controller(
                Address.parse(controller.address()), controller.model(), limits));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "watlow-f4t",
        "eurotherm-2400",
        "eurotherm-3200",
        "eurotherm-3500",
        "eurotherm-nanodac",
        "watlow-f4",
        "fluke-7341"
      })
  void eachSetpointIsWrittenOnceHoweverOftenItIsAskedFor(String model) {
    Emulator controller = lab.controller(model);
    lab.world.rampKPerMin = 600;
    StoredRun run =
        Lab.run(
            request(controller, LIMITS),
            scan -> {
              if (scan.index() == 9) {
                controller.disconnect();
              }
              return scan.index() == 20
                  ? Decision.STOP
                  : Decision.drive(scan.index() < 9 ? 100.5 : -20.1);
            });

    assertThat(lab.world.writes).isEqualTo(2);
    assertThat(lab.world.rampKPerMin).as("its own ramp is left alone").isCloseTo(600, within(1e-4));
    assertThat(run.controllerSetpointC().get(5)).isEqualTo(100.5);
    assertThat(run.controllerSetpointC().get(20)).isEqualTo(-20.1);
    assertThat(run.controllerDisplayC().get(20))
        .isCloseTo(lab.world.processCelsius(200), within(0.06));
    assertThat(run.instruments().get(1).identity().simulated()).isTrue();
    assertThat(run.events()).filteredOn(event -> event.kind() == Event.Kind.SETPOINT).hasSize(2);
    assertThat(run.recording().gaps()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 2})
  void aRampingWatlowIsWrittenToOnce(double rampKPerMin) {
    lab.world.rampKPerMin = rampKPerMin;

    StoredRun run =
        Lab.run(
            request(lab.controller("watlow-f4t"), LIMITS),
            scan -> scan.index() == 60 ? Decision.STOP : Decision.drive(35));

    assertThat(lab.world.writes).isEqualTo(1);
    assertThat(run.controllerSetpointC().get(30)).isCloseTo(20 + 5 * rampKPerMin, within(0.01));
  }

  @Test
  void aWatlowWhoseRampBeginsAtTheProcessValueIsWrittenToOnce() {
    lab.world.rampKPerMin = 1;
    Wire.Opener wasAt34 =
        Tampering.of(
            (command, reply) ->
                command.endsWith("SPOINT?") && lab.world.writes == 0 ? "34.00\n" : reply);

    Lab.run(
        request(lab.controller("watlow-f4t"), LIMITS),
        scan -> scan.index() == 30 ? Decision.STOP : Decision.drive(35),
        wasAt34,
        Clock.systemUTC());

    assertThat(lab.world.writes).isEqualTo(1);
  }

  @Test
  void aWatlowThatRampsThroughTheSetpointToAnotherIsWrittenTo() {
    lab.world.rampKPerMin = 6;
    lab.world.setpointC = 90;

    Lab.run(
        request(lab.controller("watlow-f4t"), LIMITS),
        scan ->
            scan.index() == 30
                ? Decision.STOP
                : scan.index() < 5 ? Decision.CARRY_ON : Decision.drive(25));

    assertThat(lab.world.setpointC).isEqualTo(25);
  }

  @Test
  void aControllerThatWillNotTakeTheSetpointStopsTheRun() {
    Wire.Opener stubborn =
        Tampering.of((command, reply) -> command.endsWith("SPOINT?") ? "20.00\n" : reply);
    Request request = request(lab.controller("watlow-f4t"), LIMITS);

    assertThatThrownBy(
            () -> Lab.run(request, scan -> Decision.drive(35), stubborn, Clock.systemUTC()))
        .hasMessageContaining("will not take 35 °C");
    assertThat(lab.world.writes).isEqualTo(5);
  }

  @Test
  void aWatlowWithAnInputErrorHasNoDisplay() {
    StoredRun run =
        Lab.run(
            request(lab.controller("watlow-f4t"), null),
            Lab.atScan(2, () -> lab.world.sensorBroken = true, 50));

    assertThat(run.controllerDisplayC().valid()).hasSize(3);
    assertThat(Lab.warnings(run)).singleElement().asString().contains("error at its input");
  }

  @Test
  void aControllerOtherThanThePlansIsFoundAllTheSame() {
    Address address = Address.parse(lab.controller("fluke-7341").address());
    Request request =
        Lab.request(folder, lab.logger("keysight-34972a").address())
            .withController(new Request.Controller(address, "watlow-f4t", null));
    assertThat(Lab.run(request, Lab.until(0)).instruments().get(1).identity().model())
        .isEqualTo("7341");
  }

  @Test
  void nothingIsWrittenWithoutDriveLimits() {
    assertThatThrownBy(
            () -> Lab.run(request(lab.controller("watlow-f4t"), null), scan -> Decision.drive(50)))
        .hasMessageContaining("only with --drive");
    assertThat(lab.world.writes).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {120.01, -31, Double.NaN})
  void nothingIsWrittenOutsideTheLimits(double setpointC) {
    assertThatThrownBy(
            () ->
                Lab.run(
                    request(lab.controller("watlow-f4t"), LIMITS),
                    scan -> Decision.drive(setpointC)))
        .hasMessageContaining("outside the limits of -30 to 120 °C");
    assertThat(lab.world.writes).isZero();
  }

  @Test
  void aRampMadeOfSetpointsIsStoppedBeforeItWearsOutTheEeprom() {
    assertThatThrownBy(
            () ->
                Lab.run(
                    request(lab.controller("eurotherm-3200"), LIMITS),
                    scan -> Decision.drive(21 + scan.index() * 0.5)))
        .hasMessageContaining("wear out");
    assertThat(lab.world.writes).isEqualTo(100);
  }

  @Test
  void aLoggerInTheControllersPlaceIsNamed() {
    assertThatThrownBy(() -> Lab.run(request(lab.logger("keysight-34972a"), null), Lab.until(0)))
        .hasMessageContainingAll("the controller at", "34972A", "supported controllers");
    assertThat(folder).isEmptyDirectory();
  }
}

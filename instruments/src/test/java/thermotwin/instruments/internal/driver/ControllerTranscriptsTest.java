package thermotwin.instruments.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.instruments.internal.driver.ControllerDriver.Reading;
import thermotwin.instruments.internal.fluke.driver.BathDriver;
import thermotwin.instruments.internal.modbus.driver.MappedDrivers;
import thermotwin.instruments.internal.modbus.driver.ModbusProtocol;
import thermotwin.instruments.internal.watlow.driver.WatlowDriver;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.LinkException;

/** Replies from the makers' manuals, with no emulator. The Modbus checks were computed apart. */
class ControllerTranscriptsTest {
  private static final String RTU = "ASRL1::INSTR?unit=2&baud=115200";

  @Test
  void aBathThatEchoesAndSendsSamplesUnasked() {
    try (var wire =
        new Dialogue(
            """
        > *ver
        < *ver
        < t: 20.00 C
        < ver.7341,1.00
        > s
        < t: 20.00 C
        < s
        < set: 150.00 C
        > t
        < t
        < t: 55.69 C
        > u
        < u: C
        > s=150.00
        > c
        < cu: 120 C, in
        > po
        < po: 1
        > pr
        < pb: 0.315
        > r
        < r0: 100.578
        > al
        < al: 0.0038573
        > sa
        < sa: 1
        > sc
        < scan: ON
        > sr
        < srat: 1.0 C/min
        """)) {
      var bath = new BathDriver(wire.link);
      assertThat(bath.connect()).isEqualTo(new Identity("Fluke/Hart", "7341", "", "1.00"));
      assertThat(bath.read()).isEqualTo(new Reading(55.69, 150));
      bath.write(150);
      assertThat(bath.inventory())
          .containsExactly(
              "cutout 120 C, in",
              "heater 1 %",
              "proportional band 0.315",
              "probe R0 100.578 and alpha 0.0038573",
              "sample period 1 s",
              "ramp ON at 1.0 C/min");
    }
  }

  @Test
  void aWatlowInFahrenheitIsReadAndDrivenInCelsius() {
    try (var wire =
        new Dialogue(
            """
        > :UNIT:TEMPERATURE?
        < F
        > :SOURCE:CLOOP1:PVALUE?
        < 923.000
        > :SOURCE:CLOOP1:SPOINT?
        < -40
        > :SOURCE:CLOOP1:ERROR?
        < NONE
        > :UNIT:TEMPERATURE?
        < F
        > :SOURCE:CLOOP1:SPOINT 212
        """)) {
      var watlow = new WatlowDriver(wire.scpi);
      assertThat(watlow.read()).isEqualTo(new Reading(495, -40));
      watlow.write(100);
    }
  }

  @Test
  void aEurothermWithOnlyIntegersThatIgnoresAnUnknownFunction() {
    try (var wire =
        new Dialogue(
            RTU,
            """
        > 02 03 00 7A 00 01 A5 E0
        < 02 03 02 24 80 E6 E4
        > 02 03 00 6B 00 01 F5 E5
        < 02 03 02 03 04 FD 77
        > 02 11 C0 DC
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 00 FC 44
        > 02 03 80 02 00 04 CC 3A
        < 02 83 02 30 F1
        > 02 03 00 01 00 02 95 F8
        < 02 03 04 00 12 00 16 E8 F8
        > 02 03 02 0D 00 01 14 42
        < 02 03 02 00 00 FC 44
        > 02 03 01 02 00 01 24 05
        < 02 03 02 00 00 FC 44
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 00 FC 44
        > 02 03 80 02 00 04 CC 3A
        < 02 83 02 30 F1
        > 02 03 00 01 00 02 95 F8
        < 02 03 04 FF FF 00 FA 49 54
        > 02 03 02 0D 00 01 14 42
        < 02 03 02 00 01 3D 84
        > 02 03 01 02 00 01 24 05
        < 02 83 02 30 F1
        """)) {
      Contact contact = new ModbusProtocol().contact(wire.link, Named.NOTHING, wire.warnings::add);
      Identity identity = contact.connect();
      assertThat(identity).isEqualTo(new Identity("Eurotherm", "2480", "", "0304"));
      var eurotherm = contact.controller(identity).orElseThrow();
      assertThat(eurotherm.read()).isEqualTo(new Reading(18, 22));
      assertThat(eurotherm.read()).as("signed, not 6553.5").isEqualTo(new Reading(-0.1, 25));
      assertThat(wire.warnings).hasSize(1);
    }
  }

  @Test
  void aEurothermsFloatsUnitSensorBreakAndRefusal() {
    try (var wire =
        new Dialogue(
            RTU,
            """
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 00 FC 44
        > 02 03 80 02 00 04 CC 3A
        < 02 03 08 3F 80 20 C5 41 C8 00 00 06 BC
        > 02 03 01 02 00 01 24 05
        < 02 03 02 00 00 FC 44
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 01 3D 84
        > 02 03 80 02 00 04 CC 3A
        < 02 03 08 44 66 C0 00 44 66 C0 00 2C B9
        > 02 03 01 02 00 01 24 05
        < 02 03 02 00 01 3D 84
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 01 3D 84
        > 02 10 80 04 00 02 04 43 54 00 00 C8 8A
        < 02 10 80 04 00 02 29 FA
        > 02 03 02 04 00 01 C4 40
        < 02 03 02 00 00 FC 44
        > 02 10 80 04 00 02 04 44 79 C0 00 09 F7
        < 02 90 03 FC 01
        """)) {
      var eurotherm = MappedDrivers.eurotherm2400(wire.link, wire.warnings::add);
      assertThat(eurotherm.read()).isEqualTo(new Reading(1.001, 25));
      assertThat(eurotherm.read()).isEqualTo(new Reading(Double.NaN, 495));
      eurotherm.write(100);
      assertThatThrownBy(() -> eurotherm.write(999))
          .hasMessageContaining("refused the set-point 999.0");
    }
  }

  @Test
  void aEurothermWithOnlyIntegersIsDrivenOnceTheSensorsConfirmItsScale() {
    String unit = "> 02 03 02 04 00 01 C4 40\n< 02 03 02 00 00 FC 44\n";
    try (var wire =
        new Dialogue(
            RTU,
            unit
                + """
        > 02 03 80 02 00 04 CC 3A
        < 02 83 02 30 F1
        > 02 03 00 01 00 02 95 F8
        < 02 03 04 00 12 00 16 E8 F8
        > 02 03 02 0D 00 01 14 42
        < 02 03 02 00 01 3D 84
        > 02 03 01 02 00 01 24 05
        < 02 03 02 00 00 FC 44
        """
                + unit.repeat(3)
                + "> 02 06 00 02 00 FA A8 7A\n< 02 06 00 02 00 FA A8 7A\n"
                + unit)) {
      var eurotherm = MappedDrivers.eurotherm2400(wire.link, wire.warnings::add);
      assertThat(eurotherm.read()).isEqualTo(new Reading(1.8, 2.2));

      for (double measuredC : new double[] {18.2, Double.NaN}) {
        eurotherm.compareWith(measuredC);
        assertThatThrownBy(() -> eurotherm.write(25)).hasMessageContaining("factor of ten");
      }
      eurotherm.compareWith(2.0);
      eurotherm.write(25);
      assertThatThrownBy(() -> eurotherm.write(3300)).hasMessageContaining("refused");
    }
  }

  @Test
  void aFrameWithABadCheckIsNoReading() {
    try (var wire = new Dialogue(RTU, "> 02 03 02 04 00 01 C4 40\n< 02 03 02 00 00 00 00")) {
      assertThatThrownBy(MappedDrivers.eurotherm2400(wire.link, wire.warnings::add)::read)
          .isInstanceOf(LinkException.class);
    }
  }

  /** Modbus exceptions 5, 6, 10 and 11: acknowledge, busy, and a gateway that reaches no unit. */
  @ParameterizedTest
  @ValueSource(strings = {"05", "06", "0A", "0B"})
  void aEurothermThatCannotAnswerJustNowIsNotAssumedToShowCelsius(String code) {
    try (var wire =
        new Dialogue("> 00 01 00 00 00 06 01 03 02 04 00 01\n< 00 01 00 00 00 03 01 83 " + code)) {
      assertThatThrownBy(MappedDrivers.eurotherm2400(wire.link, wire.warnings::add)::read)
          .isInstanceOf(LinkException.class);
      assertThat(wire.warnings).isEmpty();
    }
  }
}

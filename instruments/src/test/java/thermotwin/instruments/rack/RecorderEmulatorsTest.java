package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.ChannelSetup;
import thermotwin.instruments.family.internal.Families;

/** The recorders' side of the wire, with a type K thermocouple on 101 and an open one on 102. */
class RecorderEmulatorsTest {
  private static final Terminals AT_100_C =
      new Terminals() {
        @Override
        public double volts(int channel, double timeS, double cycles) {
          return channel == 101 ? 4.096e-3 : Double.NaN; // IEC 60584-1
        }

        @Override
        public double ohms(int channel, int wires, double timeS, double cycles) {
          return Double.NaN;
        }

        @Override
        public double junctionCelsius(int channel, double timeS) {
          return 0;
        }
      };

  private static Desk desk(String model) {
    List<ChannelSetup> setUp =
        Stream.of(101, 102)
            .map(channel -> ChannelSetup.thermocouple(channel, Thermocouple.K, 1))
            .toList();
    return new Desk(
        Pace.paused(),
        false,
        clock -> Families.logger(model).factory().create(clock, AT_100_C, setUp));
  }

  private static String hex(String reply) {
    return HexFormat.of().formatHex(reply.getBytes(ISO_8859_1));
  }

  @Test
  void aYokogawaGreetsAndAnswersInTheManualsForms() {
    Desk gm10 = desk("yokogawa-gm10");
    assertThat(gm10.raw("FData,0,0101,0103\r\n").split("\r\n"))
        .containsExactly(
            "E0",
            "EA",
            "DATE 26/03/02",
            "TIME 08:00:00.000 ",
            "N 0101    Â°C       +00001000E-01",
            "B 0102    Â°C       +99999999E-01",
            "S 0103" + " ".repeat(27),
            "EN");
    assertThat(hex(gm10.raw("FData,1,0101,0101\r\n")))
        .isEqualTo(
            "45420d0a 00000028 0001 00000000 ffd6 0001 001c 1a0302080000 0000 0000000000000000 11 00 0065 00000000 000003e8"
                .replace(" ", ""));
    assertThat(gm10.ask("FFifoCur,0,1,0101,0101,2,2,1")).isEqualTo("E1,1:1:5");
  }

  @Test
  void aGraphtecRepeatsTheHeaderAndSendsAWordForEachChannel() {
    Desk gl840 = desk("graphtec-gl840");
    assertThat(gl840.ask("*IDN?")).startsWith("*IDN GRAPHTEC,GL840,");
    assertThat(gl840.ask(":AMP:CH1:RANG?")).isEqualTo(":AMP:CH1:RANG TCK");
    assertThat(hex(gl840.raw("MEAS:OUTP:ONE?\r\n")))
        .startsWith(hex("#6000068") + "03e87ffd7ffe")
        .hasSize(2 * 76);
  }

  @Property(tries = 400, seed = "1")
  void anyCommandsLeaveThemAnswering(@ForAll("commands") @Size(max = 6) List<String> commands) {
    Desk gm10 = desk("yokogawa-gm10");
    Desk gl840 = desk("graphtec-gl840");
    for (String command : commands) {
      assertThat(gm10.ask(command)).matches("(?s)E[01AB].*|2026.*");
      gl840.ask(command);
    }
    assertThat(gl840.ask(":MEAS:OUTP:ONE?")).startsWith("#6000068");
  }

  @Provide
  Arbitrary<List<String>> commands() {
    Arbitrary<String> head =
        Arbitraries.of(
            "FData",
            "FFifoCur,0,1",
            "FFifoCur",
            "FChInfo",
            "SRangeAI",
            "STemp",
            "_ERR",
            ":AMP:CH3:INP",
            ":AMP:CH0:RANG",
            ":AMP:CH1:RANG",
            ":AMP:CH999:INP",
            "SIM:CLOCK?");
    Arbitrary<List<String>> rest =
        Arbitraries.of(
                ",0",
                ",1",
                ",-1",
                ",0101",
                ",9999",
                ",",
                ",99999999999",
                "?",
                " DC",
                " TEMP",
                " 20MV",
                " OFF",
                ",F",
                "\u00ff")
            .list()
            .ofMaxSize(6);
    return Combinators.combine(head, rest)
        .as((first, more) -> first + String.join("", more))
        .list();
  }
}

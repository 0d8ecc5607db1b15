package thermotwin.instruments.internal.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.graphtec.driver.GraphtecProtocol;
import thermotwin.instruments.internal.yokogawa.driver.YokogawaProtocol;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;

/**
 * Replies written from Yokogawa's manual (IM 04L51B01-17EN, 2.9 to 2.11) and Graphtec's clients.
 */
class RecorderTranscriptsTest {
  private static final String YOKOGAWA =
      "> _MFG\n< E0\n< EA\n< YOKOGAWA\n< EN\n"
          + "> _INF\n< EA\n< 'GX20',S5T812345,00-00-64-12-34-56,R4.06.01\n< EN\n".repeat(2);
  private static final String ONE = "0001,0001";
  private static final String CHANNELS =
      "> FChInfo,0001,0001\n< EA\n< N 0001 ^C        ,01\n< EN\n";

  private static final String TYPE = "> SRangeAI,0001?\n< EA\n< SRangeAI,0001,TC,K,Off\n< EN\n";

  private static LoggerDriver driver(Protocol protocol, Dialogue wire, int... channels) {
    Contact contact = protocol.contact(wire.link, Named.NOTHING, wire.warnings::add);
    return contact.logger(contact.connect(), Dialogue.thermocouples(10, channels)).orElseThrow();
  }

  private static double[] latest(LoggerDriver driver) {
    Series raw = driver.latest().orElseThrow();
    return IntStream.range(0, raw.size()).mapToDouble(raw::get).map(RawSweep::measured).toArray();
  }

  private static String bytes(String hex) {
    return Link.escape(new String(HexFormat.of().parseHex(hex.replace(" ", "")), ISO_8859_1));
  }

  /** With the data sum that a recorder can be set to add. */
  private static String binary(String command, String hex) {
    int length = 8 + hex.replace(" ", "").length() / 2 + 2;
    return "> "
        + command
        + "\n< EB"
        + bytes("0d0a %08x 4001 0000 0000 0000 %s 0000".formatted(length, hex))
        + "\n";
  }

  private static String range(long newest) {
    return binary("FFifoCur,1,1", "%016x %016x %016x".formatted(0, 1, newest));
  }

  /** On 25 October 2026, with 495.1 on channel 0001. */
  private static String block(String channels, int position, String time, int summer, int status) {
    String hex =
        Stream.of(time.split(":"))
            .map(field -> "%02x".formatted(Integer.parseInt(field)))
            .collect(Collectors.joining());
    return binary(
            "FFifoCur,0,1,%s,%d,%d,1".formatted(channels, position, position),
            "0001 001c 1a0a19 %s 0000 %016x 11 %02x 0001 00000000 00001357"
                .formatted(hex, summer, status))
        .repeat(2);
  }

  /** From connecting to the end of the first poll, which takes position 7. */
  private static String firstScan() {
    String probe =
        range(7)
            + block("0001,0999", 7, "02:59:55", 1, 0)
                .lines()
                .limit(2)
                .collect(Collectors.joining("\n", "", "\n"));
    return YOKOGAWA
        + probe.repeat(2)
        + CHANNELS.repeat(2)
        + (range(7) + block(ONE, 7, "02:59:55", 1, 0)).repeat(2)
        + CHANNELS
        + TYPE;
  }

  @Test
  void aYokogawaThatScansFasterIsNotTakenForOneWhoseClockWasPutBack() {
    String faster = block(ONE, 11, "02:00:07", 0, 0);
    try (var wire =
        new Dialogue(
            firstScan()
                + range(9)
                + block(ONE, 8, "02:00:00", 0, 0)
                + block(ONE, 9, "02:00:05", 0, 0).repeat(2)
                + CHANNELS
                + TYPE
                + range(11)
                + faster
                + range(12)
                + faster
                + block(ONE, 12, "02:00:08", 0, 0))) {
      LoggerDriver driver = driver(new YokogawaProtocol(), wire, 1);
      driver.start();
      assertThat(Stream.generate(driver::poll).limit(3).map(Optional::isPresent))
          .containsExactly(true, true, false);
      assertThatThrownBy(driver::poll).hasMessageContaining("scan interval has changed");
    }
  }

  @Test
  void scansWhoseStampsStandStillAreNoProgress() {
    try (var wire =
        new Dialogue(
            firstScan()
                + range(9)
                + block(ONE, 8, "02:59:55", 1, 0)
                + block(ONE, 9, "02:59:55", 1, 0))) {
      LoggerDriver driver = driver(new YokogawaProtocol(), wire, 1);
      driver.start();
      assertThat(driver.poll()).isPresent();
      assertThat(driver.poll()).isEmpty();
      assertThat(driver.isBusy()).isFalse();
    }
  }

  @Test
  void aYokogawaWithNoBufferIsReadAsTextAndOnlyNormalValuesCount() {
    String data =
        """
        > FData,0,0001,0009
        < EA
        < DATE 26/10/25
        < TIME 19:56:32.500\s
        < N 0001h   ^C        +00004951E-01
        < N 0002    \\xb0F        -00000400E-01
        < N 0003    mV        +00012345E-03
        < O 0004    ^C        +99999999E-01
        < B 0005    ^C        -99999999E-01
        < E 0006    ^C        +99999999E-01
        < D 0007    ^C        +00000012E-01
        < S 0008
        < EN
        """;
    try (var wire =
        new Dialogue(
            YOKOGAWA
                + "> FFifoCur,1,1\n< E1,302:1:0\n".repeat(2)
                + data.repeat(2)
                + data.replace("+00004951", "+0000451"))) {
      LoggerDriver driver =
          driver(new YokogawaProtocol(), wire, IntStream.rangeClosed(1, 9).toArray());
      double[] values = latest(driver);
      assertThat(values).startsWith(495.1, -40);
      assertThat(Arrays.stream(values).filter(Double::isNaN)).hasSize(7);
      assertThat(wire.warnings).singleElement().asString().contains("an outage is a gap");
      assertThatThrownBy(driver::latest).as("a lost digit").isInstanceOf(LinkException.class);
    }
  }

  @Test
  void aYokogawasScansRunOnThroughTheEndOfSummerTimeAndASettingOfItsClock() {
    try (var wire =
        new Dialogue(
            firstScan()
                + range(9)
                + block(ONE, 8, "02:00:00", 0, 0)
                + block(ONE, 9, "02:00:05", 0, 0)
                + block(ONE, 9, "02:00:05", 0, 4)
                + CHANNELS
                + TYPE
                + range(12)
                + block(ONE, 11, "01:30:00", 0, 0)
                + block(ONE, 12, "01:30:05", 0, 0)
                + CHANNELS
                + TYPE
                + block(ONE, 9, "02:00:05", 0, 4)
                + range(2).repeat(2)
                + CHANNELS.repeat(2)
                + range(11)
                + block(ONE, 11, "01:30:00", 0, 0))) {
      LoggerDriver driver = driver(new YokogawaProtocol(), wire, 1);
      driver.start();
      List<RawSweep> sweeps = Stream.generate(() -> driver.poll().orElseThrow()).limit(3).toList();
      assertThat(sweeps).extracting(RawSweep::timeS).containsExactly(0.0, 10.0, 20.0);
      assertThat(sweeps.stream().mapToDouble(sweep -> sweep.raw().get(0)).toArray())
          .containsExactly(495.1, RawSweep.NO_READING, 495.1);
      assertThat(wire.warnings).singleElement().asString().contains("put back by 1815 s");
      assertThatThrownBy(driver::poll).isInstanceOf(LoggerDriver.ScanLost.class);
      assertThatThrownBy(driver::start)
          .as("the same scan is not stored again")
          .hasMessageContaining("stopped scanning");
    }
  }

  @Test
  void aGraphtecsSpecialWordsAreNoTemperaturesAndASpoiltScanIsOutvoted() {
    StringBuilder script =
        new StringBuilder(
            "> *IDN?\n< *IDN GRAPHTEC,GL840,0,01.45\n".repeat(2)
                + "> :INFO:CH?\n< :INFO:CH 20\n".repeat(2));
    for (int channel = 1; channel <= 7; channel++) {
      script.append("> :AMP:CH%1$d:INP?\n< :AMP:CH%1$d:INP TEMP\n".formatted(channel).repeat(2));
      script.append("> :AMP:CH%1$d:RANG?\n< :AMP:CH%1$d:RANG TCK\n".formatted(channel).repeat(2));
    }
    String unit = "> :OPT:TUNIT?\n< :OPT:TUNIT CELS\n";
    script.append(unit.repeat(2));
    for (String first : List.of("13f7", "1357", "1357")) {
      script
          .append("> :MEAS:OUTP:ONE?\n< #6000014")
          .append(bytes(first + "ffff 7ffc 8001 7ffd 7ffe 7fff"))
          .append('\n');
    }
    script
        .append(unit)
        .append("> :AMP:CH1:RANG?\n< :AMP:CH1:RANG TCK\n> :AMP:CH2:RANG?\n< :AMP:CH2:RANG TCK\n");
    try (var wire = new Dialogue(script.toString())) {
      double[] values =
          latest(driver(new GraphtecProtocol(), wire, IntStream.rangeClosed(1, 7).toArray()));
      assertThat(values).startsWith(495.1, -0.1);
      assertThat(Arrays.stream(values).filter(Double::isNaN)).hasSize(5);
    }
  }
}

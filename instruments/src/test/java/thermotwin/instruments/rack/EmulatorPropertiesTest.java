package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.emulator.Terminals;
import thermotwin.instruments.emulator.internal.ChannelSetup;
import thermotwin.instruments.emulator.internal.Sweep;
import thermotwin.instruments.internal.device.Session;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiDialect;

/** Whatever arrives, an emulator throws nothing and still answers afterwards. */
class EmulatorPropertiesTest {
  private static final String HEADERS =
      """
      *RST *TRG *OPC *WAI *ESE *STB? *LANG INIT INIT INIT ABOR READ? FETC? R? CONF? CONF:TEMP CONF:FRES
      CONF:VOLT MEAS:TEMP? MEAS:VOLT? FUNC ROUT:SCAN ROUT:SCAN ROUT:SCAN:ADD ROUT:SCAN:LSEL ROUT:CLOS
      ROUT:OPEN ROUT:SCAN:BUFF ROUT:SCAN:INT ROUT:SCAN:COUN:SCAN ROUT:MON ROUT:MON:STAT ROUT:MON:DATA?
      ROUT:SCAN:RES TRIG:COUN TRIG:TIM TRIG:SOUR TRIG:STAT? SAMP:COUN INIT:CONT DATA:POIN? DATA:REM?
      DATA:LAST? DATA:READ? DATA:FRES? DATA:CLE TRAC:POIN TRAC:CLE TRAC:CLE:AUTO TRAC:FEED:CONT TRAC:DATA?
      TRAC:DATA:SEL? TRAC:NEXT? TRAC:ACT:END? TRAC:MAKE TRAC:DEL TRAC:TST:FORM FORM:ELEM FORM:READ:TIME
      TEMP:TRAN TEMP:TRAN:TYPE TEMP:TC:TYPE TEMP:FRTD:TYPE TEMP:FRTD:ALPH TEMP:NPLC VOLT:RANG UNIT:TEMP
      TEMP:RJUN? CALC:SCAL:GAIN CALC:SCAL:STAT CALC:AVER:MAX? SYST:DATE SYST:TIME SYST:TIME? DISP:TEXT
      """;
  private static final String VALUES =
      """
      0 1 1 2 3 10 -1 0.5 1e99 MIN DEF INF ON OFF TC K FRTD 85 BUS TIM INT NEXT ALW DELT USER TST
      'TEMP' 'FRES' 'a' "defbuffer1" #12ab #HFF
      """;

  @Property(tries = 150, seed = "1")
  void aLoggerSurvivesArbitraryBytes(
      @ForAll LoggerModel model, @ForAll @Size(max = 400) byte[] bytes) {
    Desk desk = Desk.of(model, Pace.realTime());
    desk.raw(new String(bytes, ISO_8859_1));
    assertStillAnswers(desk);
  }

  @Property(tries = 400, seed = "2")
  void aLoggerSurvivesItsOwnCommandsInAnyOrder(
      @ForAll LoggerModel model, @ForAll("commands") List<String> commands) {
    Desk desk = Desk.of(model, Pace.realTime());
    desk.ask("*RST;:ROUT:SCAN (@101:104)");
    for (String command : commands) {
      if (command.hashCode() % 61 == 0) {
        desk.device.reboot();
      }
      Session session = desk.device.open(desk);
      session.receive((command + "\n").getBytes(ISO_8859_1));
      desk.passWallTime(0.3);
      session.close();
    }
    assertStillAnswers(desk);
  }

  @Property(tries = 150, seed = "3")
  void repliesDoNotDependOnHowTheBytesWereCut(@ForAll("punctuated") String text) {
    Desk whole = Desk.of(LoggerModel.KEYSIGHT_34972A);
    Desk byByte = Desk.of(LoggerModel.KEYSIGHT_34972A);
    String input = text + "\nSYST:ERR?\n";
    assertThat(
            input
                .chars()
                .mapToObj(c -> byByte.raw(Character.toString(c)))
                .collect(Collectors.joining()))
        .isEqualTo(whole.raw(input));
  }

  @Property(tries = 300, seed = "4")
  void aControllerSurvivesArbitraryBytes(
      @ForAll ControllerModel model, @ForAll @Size(max = 600) byte[] bytes) {
    Furnace furnace = new Furnace();
    Desk.of(model, furnace, Pace.paused()).raw(new String(bytes, ISO_8859_1));
    assertThat(furnace.setpointCelsius).isEqualTo(20);
  }

  @Property(tries = 500, seed = "5")
  void everyModbusRequestGetsOneWellFormedResponse(@ForAll("pdus") byte[] pdu) {
    Desk unit = Desk.of(ControllerModel.EUROTHERM_2400, new Furnace(), Pace.paused());
    String response =
        unit.raw("\0\1\0\0\0" + (char) (pdu.length + 1) + "\1" + new String(pdu, ISO_8859_1));
    assertThat((int) response.charAt(5)).isEqualTo(response.length() - 6);
    assertThat(response.charAt(7) & 0x7f).isEqualTo(pdu[0]);
  }

  @Property(tries = 300, seed = "6")
  void theRpcServerSurvivesArbitraryBytes(
      @ForAll @Size(max = 200) byte[] bytes, @ForAll boolean framed) {
    RpcPeer peer = new RpcPeer();
    peer.session.receive(framed ? RpcPeer.record(Buffer.buffer(bytes)) : bytes);
    RpcCall.dispatch(bytes, new PortMapper.Table(1024))
        .ifPresent(reply -> assertThat(reply.get()).isNotNull());
    assertThat(peer.replies)
        .allMatch(reply -> reply.getInt(0) == (0x8000_0000 | (reply.length() - 4)));
  }

  @Property(tries = 400, seed = "7")
  void everyVxi11CallIsAnsweredWhateverItsArguments(
      @ForAll("procedures") int procedure, @ForAll("arguments") List<Integer> arguments) {
    RpcPeer peer = new RpcPeer();
    peer.call(10, List.of(0, 0, 0, 5, 0x696e7374, 0x30000000)); // create_link "inst0"
    peer.call(procedure, arguments);
    peer.wallNs = Long.MAX_VALUE / 2;
    peer.core.tick();
    assertThat(peer.replies).hasSize(2).allMatch(reply -> reply.length() % 4 == 0);
    assertThat(peer.replies.get(1).getInt(4)).as("transaction").isEqualTo(procedure);
  }

  @Property(tries = 1000, seed = "8")
  void numbersAreWrittenAsBigDecimalWouldRoundThem(
      @ForAll @DoubleRange(min = -1e9, max = 1e9) @Scale(9) double value) {
    BigDecimal nine = new BigDecimal(value).round(new MathContext(9));
    assertThat(new BigDecimal(Replies.scientific(nine.doubleValue(), 8)))
        .isEqualByComparingTo(nine);
  }

  @Property(tries = 200, seed = "9")
  void aSweepGivesTheVeryNumberThatIsOnTheWire(
      @ForAll @DoubleRange(min = -0.006, max = 0.05) @Scale(12) double volts,
      @ForAll boolean keithley) {
    Terminals terminals =
        new Wiring() {
          @Override
          public double volts(int channel, double timeS, double cycles) {
            return volts;
          }
        };
    LoggerModel model = keithley ? LoggerModel.KEITHLEY_2700 : LoggerModel.FLUKE_2638A;
    Desk desk = new Desk(Pace.paused(), false, clock -> Desk.logger(model, clock, terminals));
    desk.ask("FORM:ELEM READ");
    Sweep sweep =
        new Sweep(
            model.emulated().frontEnd(),
            List.of(ChannelSetup.thermocouple(101, Thermocouple.K, 1)));
    assertThat(desk.number("MEAS:TEMP? (@101)")).isEqualTo(sweep.read(terminals, 0, 0));
  }

  @Provide
  Arbitrary<List<String>> commands() {
    return Combinators.combine(
            Arbitraries.of(HEADERS.split("\\s+")),
            Arbitraries.of(VALUES.split("\\s+")).list().ofMaxSize(3),
            Arbitraries.of(
                "", "", "", "", "(@101)", "(@101:104)", "(@103,113)", "(@121)", "(@)", "(@0)"))
        .as(
            (header, values, list) ->
                header
                    + " "
                    + Stream.concat(values.stream(), Stream.of(list))
                        .filter(value -> !value.isEmpty())
                        .collect(Collectors.joining(",")))
        .list()
        .ofMinSize(30)
        .ofMaxSize(60);
  }

  @Provide
  Arbitrary<String> punctuated() {
    return Arbitraries.of(
            "*IDN?",
            "DISP:TEXT ",
            "TEXT?",
            ";",
            ":",
            ",",
            " ",
            "'",
            "\"",
            "(",
            ")",
            "@",
            "#",
            "1",
            "2",
            "\n",
            "\r")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<byte[]> pdus() {
    return Combinators.combine(
            Arbitraries.of(3, 4, 6, 7, 8, 16, 17, 43),
            Arbitraries.oneOf(
                    Arbitraries.of(0, 0, 1, 2, 4, 35, 125, 128),
                    Arbitraries.integers().between(0, 255))
                .list()
                .ofMaxSize(10))
        .as(
            (function, rest) -> {
              Buffer pdu = Buffer.buffer().appendByte(function.byteValue());
              rest.forEach(value -> pdu.appendByte(value.byteValue()));
              return pdu.getBytes();
            });
  }

  @Provide
  Arbitrary<Integer> procedures() {
    return Arbitraries.integers().between(0, 27);
  }

  @Provide
  Arbitrary<List<Integer>> arguments() {
    return Arbitraries.oneOf(Arbitraries.of(0, 1, 1, 1, 4, 8, 128), Arbitraries.integers())
        .list()
        .ofMaxSize(8);
  }

  private static void assertStillAnswers(Desk desk) {
    desk.raw("");
    desk.device.open(desk).receive("*IDN?\n".getBytes(ISO_8859_1));
    assertThat(desk.raw("")).contains("SIM");
  }

  private static final class RpcPeer implements ClientLink {
    final List<Buffer> replies = new ArrayList<>();
    long wallNs;
    final Vxi11Core core = new Vxi11Core(new ScpiDevice("SIM", ScpiDialect.plain()), () -> wallNs);
    final Session session = core.open(this);

    static byte[] record(Buffer message) {
      return Buffer.buffer()
          .appendInt(0x8000_0000 | message.length())
          .appendBuffer(message)
          .getBytes();
    }

    void call(int procedure, List<Integer> arguments) {
      Buffer message = Buffer.buffer();
      List.of(procedure, 0, 2, 0x0607AF, 1, procedure, 0, 0, 0, 0).forEach(message::appendInt);
      arguments.forEach(message::appendInt);
      session.receive(record(message));
    }

    @Override
    public void send(byte[] reply) {
      replies.add(Buffer.buffer(reply));
    }

    @Override
    public void disconnect() {
      session.close();
    }
  }
}

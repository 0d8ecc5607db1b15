package thermotwin.instruments.internal.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import thermotwin.instruments.internal.fluke.driver.BathDriver;
import thermotwin.instruments.internal.fluke.driver.HydraDriver;
import thermotwin.instruments.internal.keithley.driver.RingBufferDriver;
import thermotwin.instruments.internal.keysight.driver.KeysightDriver;
import thermotwin.instruments.internal.modbus.driver.MappedDrivers;
import thermotwin.instruments.internal.watlow.driver.WatlowDriver;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.Wire;

class ReplyParsersTest {
  /** Lines of arbitrary bytes, or of plausible fields in an arbitrary order. */
  @Provide
  Arbitrary<List<String>> replies() {
    Arbitrary<String> bytes = Arbitraries.strings().withCharRange('\0', '\u00ff').ofMaxLength(30);
    Arbitrary<String> field =
        Arbitraries.of(
            "0",
            "1",
            "+2",
            "101",
            "16",
            "-1",
            "2026",
            "12",
            "1e999",
            "9.9E37",
            "99999999999",
            "+1.5E+01C",
            "+1.0SECS",
            "101INTCHAN",
            "DELTA",
            "#3",
            "#13(@)",
            "SCPI",
            "RUNNING;",
            "C",
            "NaN",
            "",
            "0,\"No error\"");
    Arbitrary<String> fields =
        field.list().ofMinSize(1).ofMaxSize(6).map(list -> String.join(",", list));
    return Arbitraries.oneOf(bytes, fields, field, Arbitraries.just("1")).list().ofMaxSize(12);
  }

  @Property(tries = 1500, seed = "5")
  void anyRepliesGiveAResultOrAnInstrumentFault(@ForAll("replies") List<String> replies) {
    ScanSetup setup = Dialogue.thermocouples(10, 101);
    List<Consumer<Scpi>> uses = new ArrayList<>();
    List<Consumer<LoggerDriver>> calls =
        List.of(
            LoggerDriver::poll,
            LoggerDriver::start,
            LoggerDriver::inventory,
            LoggerDriver::occupation,
            LoggerDriver::checkScanning);
    for (Consumer<LoggerDriver> call : calls) {
      uses.add(scpi -> call.accept(new KeysightDriver(scpi, setup)));
      uses.add(scpi -> call.accept(new HydraDriver(scpi, setup)));
      uses.add(scpi -> call.accept(RingBufferDriver.model2700(scpi, setup)));
      uses.add(scpi -> call.accept(RingBufferDriver.daq6510(scpi, setup)));
    }
    uses.add(Scpi::connect);
    uses.add(scpi -> new WatlowDriver(scpi).read());
    uses.add(scpi -> new BathDriver(scpi.link()).read());
    uses.add(scpi -> MappedDrivers.eurotherm2400(scpi.link(), warning -> {}).read());
    for (Consumer<Scpi> use : uses) {
      assertOrderly(
          catchThrowable(() -> use.accept(new Scpi(link("unit:1", replies), warning -> {}))));
    }
    assertOrderly(
        catchThrowable(
            () ->
                MappedDrivers.eurotherm2400(
                        link("unit:1?protocol=modbus-rtu", replies), warning -> {})
                    .read()));
  }

  private static void assertOrderly(Throwable thrown) {
    if (thrown != null) {
      assertThat(thrown).isInstanceOfAny(InstrumentException.class, LoggerDriver.ScanLost.class);
    }
  }

  @Property(seed = "5")
  void aNumberIsReadAsWritten(
      @ForAll @DoubleRange(min = -2000, max = 2000) @Scale(3) double value) {
    for (String format : List.of("%+.8E", "%.6e", "%.3f", "%+013.3f")) {
      assertThat(ReplyNumbers.parse(String.format(Locale.ROOT, format, value))).isEqualTo(value);
    }
  }

  @Property(seed = "5")
  void aStrayByteThatIsNoDigitNeverChangesAValue(
      @ForAll @IntRange(max = 15) int at, @ForAll @IntRange(max = 255) int stray) {
    String spoiled = new StringBuilder("+4.95123000E+02").insert(at, (char) stray).toString();
    if (stray < '0' || stray > '9' || at <= 2) {
      assertThat(ReplyNumbers.parse(spoiled)).isIn(495.123, Double.NaN);
    }
  }

  private static Link link(String address, List<String> replies) {
    Iterator<String> next = replies.iterator();
    var wire =
        new Wire() {
          @Override
          public void write(byte[] bytes) {}

          @Override
          public byte[] read(Duration timeout) {
            return next.hasNext() ? (next.next() + "\n").getBytes(ISO_8859_1) : new byte[0];
          }

          @Override
          public byte[] unread() {
            return new byte[0];
          }

          @Override
          public void close() {}
        };
    var link = new Link("unit", Address.parse(address), to -> wire, traffic -> {});
    link.open();
    return link;
  }
}

package thermotwin.instruments.internal.keithley.driver;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/** The 2700 and 2701 (Model 2700 User's Manual). */
final class Model2700 implements KeithleyDialect {
  /** The relative time stamp starts again after 99,999.99 s. */
  private static final long STAMP_WRAP_MS = 100_000_000L;

  private static final int IDLE = 1024;
  private static final List<String> FIELDS = List.of("READ", "UNIT", "TST", "CHAN");

  private final Scpi scpi;
  private final ScanSetup setup;

  Model2700(Scpi scpi, ScanSetup setup) {
    this.scpi = scpi;
    this.setup = setup;
  }

  @Override
  public int bufferReadings() {
    return 55_000;
  }

  @Override
  public void configure(int bufferReadings) {
    scpi.reset();
    scpi.set("INIT:CONT OFF");
    // Each record shows its unit and its kind of stamp, so a refusal of these cannot mislead.
    scpi.prefer("UNIT:TEMP C", "readings in any other unit will be rejected");
    setup.channelLists().forEach(this::configure);
    if (setup.inputs().stream().anyMatch(input -> input.sensor() instanceof ChannelFunction.Tc)) {
      scpi.prefer("TEMP:TC:ODET ON", "an open thermocouple may give plausible numbers");
    }
    scpi.set("FORM:ELEM " + String.join(",", FIELDS));
    // These outlast a reset. Without auto-clear the buffer's size is fixed.
    scpi.prefer("SYST:TST:TYPE REL", "readings with another kind of stamp will be rejected");
    scpi.set("TRAC:CLE");
    scpi.prefer("TRAC:TST:FORM ABS", "readings with another kind of stamp will be rejected");
    scpi.set("TRAC:CLE:AUTO ON");
    scpi.set("ROUT:SCAN " + setup.channelList());
    scpi.set("ROUT:SCAN:TSO IMM");
    scpi.set("TRIG:SOUR TIM");
    scpi.set("TRIG:TIM " + decimal(setup.intervalS()));
    scpi.set("TRIG:COUN INF");
    scpi.set("SAMP:COUN " + setup.size());
    scpi.set("TRAC:POIN " + bufferReadings);
    scpi.prefer("TRAC:FEED SENS", "make sure that no math function is on");
    scpi.set("TRAC:FEED:CONT ALW");
    scpi.set("ROUT:SCAN:LSEL INT");
  }

  private void configure(ChannelFunction sensor, String list) {
    KeithleySettings.function(scpi, sensor, list);
    if (sensor instanceof ChannelFunction.Tc tc) {
      KeithleySettings.thermocouple(scpi, tc, "TEMP:RJUN", list);
    } else if (sensor instanceof ChannelFunction.Pt100 prt) {
      if (prt.wires() != 4) {
        throw scpi.unsupported(sensor, list, "this family takes PRTs with 4 wires only");
      }
      scpi.set("TEMP:TRAN FRTD," + list);
      scpi.set("TEMP:FRTD:TYPE PT100," + list);
    }
    KeithleySettings.integration(scpi, sensor, setup.integrationPlc(), list);
  }

  @Override
  public String cards() {
    return scpi.query("*OPT?");
  }

  @Override
  public List<String> readBack() {
    List<String> fields = fields();
    if (!fields.containsAll(FIELDS)) {
      throw scpi.notKept("the fields", String.join(",", fields), String.join(",", FIELDS));
    }
    return List.of("readings carry unit, time and channel");
  }

  /** The reply keeps an empty slot for each field that is off. */
  private List<String> fields() {
    return Arrays.stream(scpi.query("FORM:ELEM?").split(",", -1))
        .map(String::strip)
        .filter(field -> !field.isEmpty())
        .toList();
  }

  /** The write position will do unless the buffer is full or has wrapped round. */
  @Override
  public long held() {
    return scpi.ifAnswered(() -> scpi.queryCount("TRAC:POIN:ACT?"))
        .orElseGet(() -> writePosition(bufferReadings()));
  }

  @Override
  public String chooseFields() {
    scpi.refusal("FORM:ELEM " + String.join(",", FIELDS));
    return String.join(", ", fields());
  }

  @Override
  public String records(long place, int count) {
    return scpi.queryReadings("TRAC:DATA:SEL? " + place + "," + count, count);
  }

  @Override
  public LocalDateTime clock() {
    return scpi.queryClock();
  }

  @Override
  public OptionalLong firstStampMs(@Nullable LocalDateTime clock) {
    return OptionalLong.of(0);
  }

  @Override
  public boolean scanning() {
    // From power-on it measures the front terminals continuously, which is neither idle nor a scan.
    return (scpi.queryCount("STAT:OPER:COND?") & IDLE) == 0
        && !scpi.query("ROUT:SCAN:LSEL?").equals("NONE");
  }

  @Override
  public long writePosition(int capacity) {
    return scpi.queryCount("TRAC:NEXT?");
  }

  @Override
  public List<Reading> read(int place, int count) {
    return readings(records(place, count), count);
  }

  private List<Reading> readings(String reply, int count) {
    List<Record2700> records = Record2700.parse(reply);
    if (records.size() != count || !records.stream().allMatch(Record2700::isUsable)) {
      throw scpi.link().garbled(reply);
    }
    List<String> values = Record2700.values(reply);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Reading(
                    values.get(i),
                    Math.round(records.get(i).stampS() * 1000),
                    records.get(i).channel()))
        .toList();
  }

  @Override
  public Optional<List<Reading>> fetch() {
    return Optional.of(readings(scpi.queryReadings("FETC?", setup.size()), setup.size()));
  }

  /** The 2701 and 2750 manuals say so of any sample count above 1; public scripts disagree. */
  @Override
  public boolean mayOverwrite() {
    return true;
  }

  /** The stamps of {@link #fetch} count from the timer's reset, and the buffer's from its first. */
  @Override
  public void initiate() {
    scpi.prefer("SYST:TST:REL:RES", "it cannot be followed if it keeps only its latest scan");
    scpi.set("INIT");
  }

  @Override
  public String example() {
    return "+2.25772018E+01";
  }

  @Override
  public OptionalLong surelyHeld() {
    return scpi.ifAnswered(
            () -> Confirm.twice(scpi.link(), () -> scpi.queryCount("TRAC:POIN:ACT?")))
        .map(OptionalLong::of)
        .orElse(OptionalLong.empty());
  }

  /** The fields are another program's choice, and are left so: without channels there is none. */
  @Override
  public Map<Integer, Double> newest() {
    long next = writePosition(bufferReadings());
    int count = (int) Math.min(next, KeithleySettings.MAX_CHANNELS);
    Map<Integer, Double> values = new HashMap<>();
    for (Record2700 record : Record2700.parse(count == 0 ? "" : records(next - count, count))) {
      boolean overflow = Double.isNaN(RawSweep.measured(record.value()));
      if (overflow || KeithleySettings.isUnitOf(setup, record.channel(), record.unit())) {
        values.put(record.channel(), record.value());
      }
    }
    return values;
  }

  @Override
  public long elapsedMs(long fromStampMs, long toStampMs) {
    return Math.floorMod(toStampMs - fromStampMs, STAMP_WRAP_MS);
  }
}

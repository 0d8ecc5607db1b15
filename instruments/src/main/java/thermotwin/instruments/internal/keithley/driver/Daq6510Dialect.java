package thermotwin.instruments.internal.keithley.driver;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.ReplyNumbers;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.transport.InstrumentException;

/**
 * The DAQ6510 in its SCPI command set. Readings are stamped with its UTC clock, because its
 * relative time counts from a first reading that a wrapping buffer overwrites.
 */
final class Daq6510Dialect implements KeithleyDialect {
  private static final String BUFFER = "\"defbuffer1\"";

  private static final Map<String, String> UNITS =
      Map.of("Celsius", "C", "Volt DC", "VDC", "Ohm", "OHM");

  private final Scpi scpi;
  private final ScanSetup setup;

  Daq6510Dialect(Scpi scpi, ScanSetup setup) {
    this.scpi = scpi;
    this.setup = setup;
  }

  @Override
  public int bufferReadings() {
    return 100_000;
  }

  @Override
  public void checkLanguage() {
    String language = scpi.query("*LANG?");
    if (!language.matches("[A-Za-z0-9]+")) {
      throw scpi.link().garbled(language);
    }
    if (!language.equalsIgnoreCase("SCPI")) {
      throw new InstrumentException(
          scpi.link()
              + " is set to the "
              + language
              + " command set; choose SCPI under Menu > System > Settings and restart it");
    }
  }

  @Override
  public void configure(int bufferReadings) {
    scpi.reset();
    setup.channelLists().forEach(this::configure);
    scpi.set("ROUT:SCAN:CRE " + setup.channelList());
    scpi.set("ROUT:SCAN:COUN:SCAN 0");
    scpi.set("ROUT:SCAN:INT " + decimal(setup.intervalS()));
    scpi.set("TRAC:POIN " + bufferReadings + "," + BUFFER);
    scpi.prefer("TRAC:FILL:MODE CONT," + BUFFER, "the scan may end when the buffer is full");
    scpi.set("TRAC:CLE " + BUFFER);
  }

  private void configure(ChannelFunction sensor, String list) {
    KeithleySettings.function(scpi, sensor, list);
    if (sensor.unit() == Unit.CELSIUS) {
      scpi.prefer("TEMP:UNIT CELS," + list, "make sure on its front panel that it shows °C");
    }
    if (sensor instanceof ChannelFunction.Tc tc) {
      KeithleySettings.thermocouple(scpi, tc, "TEMP:TC:RJUN", list);
      scpi.set("TEMP:ODET ON," + list);
    } else if (sensor instanceof ChannelFunction.Pt100 prt) {
      scpi.set("TEMP:TRAN " + prt.probe() + "," + list);
      String wires = List.of("TWO", "THR", "FOUR").get(prt.wires() - 2);
      scpi.set("TEMP:RTD:" + wires + " PT100," + list);
    }
    KeithleySettings.integration(scpi, sensor, setup.integrationPlc(), list);
  }

  @Override
  public String cards() {
    return card(1) + "," + card(2);
  }

  private String card(int slot) {
    return scpi.query("SYST:CARD" + slot + ":IDN?").replace("\"", "").split(",", 2)[0];
  }

  @Override
  public List<String> readBack() {
    String unit = scpi.query("TEMP:UNIT? " + setup.channelList());
    if (!unit.matches("CELS[A-Z]*(,CELS[A-Z]*)*")) {
      throw scpi.notKept("the unit", unit, "CELS");
    }
    lastIndex();
    return List.of("readings are in °C", "it tells its place in a full buffer");
  }

  @Override
  public long held() {
    return scpi.queryCount("TRAC:ACT? " + BUFFER);
  }

  @Override
  public OptionalLong surelyHeld() {
    return OptionalLong.of(Confirm.twice(scpi.link(), this::held));
  }

  @Override
  public String example() {
    return "2.345678E+01";
  }

  @Override
  public void initiate() {
    scpi.set("INIT");
  }

  @Override
  public Map<Integer, Double> newest() {
    long last = lastIndex();
    Map<Integer, Double> values = new HashMap<>();
    if (last > 0) {
      String range = Math.max(1, last - KeithleySettings.MAX_CHANNELS + 1) + "," + last;
      String[] fields =
          scpi.queryReadings(
                  "TRAC:DATA? " + range + "," + BUFFER + ",READ,UNIT,CHAN",
                  KeithleySettings.MAX_CHANNELS)
              .split(",", -1);
      for (int i = 0; i + 2 < fields.length; i += 3) {
        String unit = UNITS.getOrDefault(fields[i + 1].strip(), "");
        int channel = (int) ReplyNumbers.parse(fields[i + 2]);
        if (KeithleySettings.isUnitOf(setup, channel, unit)) {
          values.put(channel, scpi.number(fields[i]));
        }
      }
    }
    return values;
  }

  @Override
  public String chooseFields() {
    return "value, channel, seconds since 1970 (UTC), fraction of a second";
  }

  @Override
  public String records(long place, int count) {
    String range = (place + 1) + "," + (place + count);
    return scpi.queryReadings("TRAC:DATA? " + range + "," + BUFFER + ",READ,CHAN,SEC,FRAC", count);
  }

  @Override
  public LocalDateTime clock() {
    return Confirm.clock(
        () -> LocalDateTime.ofEpochSecond(scpi.queryCount("SYST:TIME?"), 0, ZoneOffset.UTC));
  }

  @Override
  public OptionalLong firstStampMs(@Nullable LocalDateTime clock) {
    return clock == null
        ? OptionalLong.empty()
        : OptionalLong.of(1000 * clock.toEpochSecond(ZoneOffset.UTC));
  }

  @Override
  public boolean scanning() {
    String reply = scpi.query("TRIG:STAT?");
    return switch (reply.split(";", 2)[0].toUpperCase(Locale.ROOT)) {
      case "RUNNING", "WAITING", "BUILDING" -> true;
      case "IDLE", "EMPTY", "FAILED", "ABORTING", "ABORTED", "PAUSED" -> false;
      default -> throw scpi.link().garbled(reply);
    };
  }

  /**
   * The index of the last reading, counted from 1, is the place of the next, counted from 0. Until
   * the buffer is full that is also the count, whose query is the better attested.
   */
  @Override
  public long writePosition(int capacity) {
    long held = held();
    return held < capacity ? held : lastIndex();
  }

  private long lastIndex() {
    return scpi.queryCount("TRAC:ACT:END? " + BUFFER);
  }

  @Override
  public List<Reading> read(int place, int count) {
    String reply = records(place, count);
    String[] fields = reply.split(",", -1);
    if (fields.length != 4 * count) {
      throw scpi.link().garbled(reply);
    }
    List<Reading> readings = new ArrayList<>(count);
    for (int i = 0; i < fields.length; i += 4) {
      long stampMs = Math.round((scpi.number(fields[i + 2]) + scpi.number(fields[i + 3])) * 1000);
      readings.add(new Reading(fields[i].strip(), stampMs, (int) scpi.number(fields[i + 1])));
    }
    return readings;
  }

  @Override
  public long elapsedMs(long fromStampMs, long toStampMs) {
    return toStampMs - fromStampMs;
  }
}

package thermotwin.instruments.keithley.driver;

import static thermotwin.instruments.driver.Scpi.decimal;

import java.time.LocalDateTime;
import java.util.List;
import thermotwin.instruments.driver.ScanSetup;
import thermotwin.instruments.driver.Scpi;
import thermotwin.instruments.driver.Sensor;

/** The 2700 and 2701 (Model 2700 User's Manual). */
final class Model2700 implements Dialect {
  /** The relative time stamp starts again after 99,999.99 s. */
  private static final long STAMP_WRAP_MS = 100_000_000L;

  private static final int IDLE = 1024;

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
    scpi.set("UNIT:TEMP C");
    setup.channelLists().forEach(this::configure);
    if (setup.inputs().stream().anyMatch(input -> input.sensor() instanceof Sensor.Tc)) {
      scpi.prefer("TEMP:TC:ODET ON", "an open thermocouple may give plausible numbers");
    }
    scpi.set("FORM:ELEM READ,UNIT,TST,CHAN");
    // These outlast a reset. Without auto-clear the buffer's size is fixed.
    scpi.set("SYST:TST:TYPE REL");
    scpi.set("TRAC:CLE");
    scpi.set("TRAC:TST:FORM ABS");
    scpi.set("TRAC:CLE:AUTO ON");
    scpi.set("ROUT:SCAN " + setup.channelList());
    scpi.set("ROUT:SCAN:TSO IMM");
    scpi.set("TRIG:SOUR TIM");
    scpi.set("TRIG:TIM " + decimal(setup.intervalS()));
    scpi.set("TRIG:COUN INF");
    scpi.set("SAMP:COUN " + setup.size());
    scpi.set("TRAC:POIN " + bufferReadings);
    scpi.set("TRAC:FEED SENS");
    scpi.set("TRAC:FEED:CONT ALW");
    scpi.set("ROUT:SCAN:LSEL INT");
  }

  private void configure(Sensor sensor, String list) {
    String function = Settings.function(sensor);
    scpi.set("FUNC '" + function + "'," + list);
    if (sensor instanceof Sensor.Tc tc) {
      Settings.thermocouple(scpi, tc, "TEMP:RJUN", list);
    } else if (sensor instanceof Sensor.Prt prt) {
      if (prt.wires() != 4) {
        throw scpi.unsupported(sensor, list, "this family takes PRTs with 4 wires only");
      }
      scpi.set("TEMP:TRAN FRTD," + list);
      scpi.set("TEMP:FRTD:TYPE " + Settings.curve(prt) + "," + list);
      Settings.ownCurve(scpi, prt, "TEMP:FRTD:", "RZER", list);
    }
    scpi.set(function + ":NPLC " + decimal(setup.integrationPlc()) + "," + list);
  }

  @Override
  public String cards() {
    return scpi.query("*OPT?");
  }

  @Override
  public LocalDateTime clock() {
    return scpi.queryClock();
  }

  @Override
  public boolean scanning() {
    // From power-on it measures the front terminals continuously, which is neither idle nor a scan.
    return (scpi.queryCount("STAT:OPER:COND?") & IDLE) == 0
        && !scpi.query("ROUT:SCAN:LSEL?").equals("NONE");
  }

  @Override
  public long writePosition() {
    return scpi.queryCount("TRAC:NEXT?");
  }

  @Override
  public List<Reading> read(int place, int count) {
    String reply = scpi.queryReadings("TRAC:DATA:SEL? " + place + "," + count, count);
    List<Record2700> records = Record2700.parse(reply);
    if (records.size() != count || !records.stream().allMatch(Record2700::isUsable)) {
      throw scpi.link().garbled(reply);
    }
    return records.stream()
        .map(r -> new Reading(r.value(), Math.round(r.stampS() * 1000), r.channel()))
        .toList();
  }

  @Override
  public long elapsedMs(long fromStampMs, long toStampMs) {
    return Math.floorMod(toStampMs - fromStampMs, STAMP_WRAP_MS);
  }
}

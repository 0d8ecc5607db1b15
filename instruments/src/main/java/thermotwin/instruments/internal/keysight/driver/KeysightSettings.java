package thermotwin.instruments.internal.keysight.driver;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.internal.driver.SetUpCheck;

/** Sets a Keysight logger up for a scan, and reads the settings back. */
final class KeysightSettings {
  /** A function and its sensor, then range and resolution. */
  private static final Pattern CONFIGURATION =
      Pattern.compile("\"([^\"]*?)[ ,][^\", ]*,[^\", ]*\"");

  private KeysightSettings() {}

  static void configure(Scpi scpi, ScanSetup setup) {
    scpi.reset();
    setup
        .channelLists()
        .forEach((sensor, list) -> configure(scpi, sensor, setup.integrationPlc(), list));
    // CONF resets the scan list, the reading format and the trigger, so these come after it.
    scpi.set("ROUT:SCAN " + setup.channelList());
    formatReadings(scpi);
    scpi.set("TRIG:SOUR TIM");
    scpi.set("TRIG:TIM " + decimal(setup.intervalS()));
    scpi.set("TRIG:COUN INF");
    SetUpCheck.functions(scpi, setup);
  }

  private static void configure(Scpi scpi, ChannelFunction sensor, double cycles, String list) {
    if (sensor instanceof ChannelFunction.Tc tc) {
      scpi.set("CONF:TEMP TC," + tc.type() + "," + list);
      scpi.set("TEMP:TRAN:TC:RJUN:TYPE INT," + list);
      // Without the check an open thermocouple gives plausible, drifting numbers.
      scpi.set("TEMP:TRAN:TC:CHEC ON," + list);
    } else if (sensor instanceof ChannelFunction.Pt100 prt) {
      if (prt.wires() == 3) {
        throw scpi.unsupported(sensor, list, "this family takes 2 or 4 wires");
      }
      scpi.set("CONF:TEMP " + prt.probe() + ",85," + list);
      scpi.set("TEMP:TRAN:" + prt.probe() + ":RES 100," + list);
    } else {
      scpi.set("CONF:" + sensor.function() + " " + list);
    }
    if (sensor.unit() == Unit.CELSIUS) {
      scpi.set("UNIT:TEMP C," + list);
    }
    scpi.set(sensor.function() + ":NPLC " + decimal(cycles) + "," + list);
  }

  static void formatReadings(Scpi scpi) {
    scpi.set("FORM:READ:UNIT OFF");
    scpi.set("FORM:READ:ALAR OFF");
    scpi.set("FORM:READ:CHAN ON");
    scpi.set("FORM:READ:TIME ON");
    scpi.set("FORM:READ:TIME:TYPE REL");
  }

  /** A query with a channel list answers for each channel. */
  static List<String> readBack(Scpi scpi, ScanSetup setup) {
    scpi.queryCount("*OPC?");
    List<String> facts = new ArrayList<>();
    setup
        .channelLists()
        .forEach(
            (sensor, list) -> {
              if (sensor instanceof ChannelFunction.Tc tc) {
                facts.add(thermocouples(scpi, tc, list));
              }
            });
    expect(scpi, "FORM:READ:CHAN?", "channel numbers in readings", "1");
    expect(scpi, "FORM:READ:TIME:TYPE?", "time stamps", "REL");
    facts.add("readings carry channel and time");
    return facts;
  }

  private static String thermocouples(Scpi scpi, ChannelFunction.Tc tc, String list) {
    String wanted = "TEMP TC," + tc.type();
    for (String function : functions(scpi, list)) {
      if (!function.equals(wanted)) {
        throw scpi.notKept("the function", function, wanted);
      }
    }
    expect(scpi, "TEMP:TRAN:TC:RJUN:TYPE? " + list, "the junction", "INT");
    expect(scpi, "TEMP:TRAN:TC:CHEC? " + list, "the open check", "1");
    double junctionC =
        Arrays.stream(scpi.query("TEMP:RJUN? " + list).split(",", -1))
            .mapToDouble(scpi::number)
            .average()
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "type %s with the open check on and the internal junction at %.1f °C",
        tc.type(),
        junctionC);
  }

  /** What each channel measures, such as {@code TEMP TC,K}. */
  static List<String> functions(Scpi scpi, String list) {
    String reply = scpi.query("CONF? " + list);
    List<String> functions = CONFIGURATION.matcher(reply).results().map(r -> r.group(1)).toList();
    if (functions.isEmpty()) {
      throw scpi.link().garbled(reply);
    }
    return functions;
  }

  private static void expect(Scpi scpi, String query, String setting, String wanted) {
    for (String found : scpi.query(query).split(",", -1)) {
      if (!found.replace("+", "").equals(wanted)) {
        throw scpi.notKept(setting, found, wanted);
      }
    }
  }
}

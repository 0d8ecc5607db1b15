package thermotwin.instruments.internal.keysight.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.Leftovers;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;

/** Reads the memory of a Keysight logger that someone else set up. */
final class KeysightLeftovers {
  private static final int READINGS_A_REPLY = 100;
  private static final Pattern CHANNEL = Pattern.compile("\\d+");

  private KeysightLeftovers() {}

  /** Each channel's latest reading, if it is being scanned in the unit that the set-up has. */
  static Series latest(Scpi scpi, ScanSetup setup) {
    List<String> scanned = List.of(scpi.block(scpi.query("ROUT:SCAN?")).split("\\D+", -1));
    return Series.of(
        setup.inputs().stream()
            .mapToDouble(
                input ->
                    scanned.contains(Integer.toString(input.number()))
                        ? latest(scpi, input)
                        : Double.NaN)
            .toArray());
  }

  private static double latest(Scpi scpi, ScanSetup.Input input) {
    String list = "(@" + input.number() + ")";
    String function = input.sensor().function().split(":", 2)[0];
    if (!KeysightSettings.functions(scpi, list).get(0).startsWith(function)
        || (function.equals("TEMP") && !scpi.query("UNIT:TEMP? " + list).equals("C"))) {
      return Double.NaN;
    }
    double value = scpi.number(scpi.query("DATA:LAST? " + list).split("[ ,]", 2)[0]);
    return value == 0 ? Double.NaN : value; // Every field is 0 if there is no reading.
  }

  /** Empties the memory of a logger whose scan has been ended. */
  static void handOver(Scpi scpi, Leftovers leftovers) {
    long held = scpi.queryCount("DATA:POIN?");
    if (held == 0) {
      return;
    }
    leftovers.found(held + " readings");
    // Every field is in memory, whatever the format was when the readings were taken.
    for (String field : List.of("UNIT ON", "TIME ON", "TIME:TYPE ABS", "CHAN ON", "ALAR ON")) {
      scpi.refusal("FORM:READ:" + field);
    }
    scpi.ifAnswered(() -> describe(scpi)).ifPresent(facts -> facts.forEach(leftovers::fact));
    leftovers.fact(
        "fields: value and unit, year, month, day, hour, minute, second, channel, alarm");
    while (held > 0) {
      int count = (int) Math.min(held, READINGS_A_REPLY);
      String block = scpi.block(scpi.queryReadings("R? " + count, count));
      if (block.isEmpty()) {
        return;
      }
      leftovers.records(Leftovers.split(block, count));
      held -= count;
    }
  }

  private static List<String> describe(Scpi scpi) {
    String list = scpi.block(scpi.query("ROUT:SCAN?"));
    Matcher first = CHANNEL.matcher(list);
    List<String> facts = new ArrayList<>();
    if (first.find()) {
      facts.add("scan list " + list);
      facts.add("measuring " + String.join("; ", KeysightSettings.functions(scpi, list)));
      String[] latest = scpi.query("DATA:LAST? (@" + first.group() + ")").split(",", -1);
      // Every field is 0 if the channel has no reading.
      if (latest.length == 9 && scpi.number(latest[1]) != 0) {
        String clock = String.join(",", Arrays.copyOfRange(latest, 1, 7));
        facts.add(
            "channel " + latest[7] + " last read " + latest[0] + " at " + scpi.dateTime(clock));
      }
    }
    return facts;
  }
}

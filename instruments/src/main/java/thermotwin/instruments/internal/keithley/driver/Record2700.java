package thermotwin.instruments.internal.keithley.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import thermotwin.instruments.internal.driver.ReplyNumbers;

/**
 * One reading of a 2700, whose fields are told apart by the units glued to them: {@code
 * +2.25772018E+01_C,+0.000SECS,+00000RDNG#,110INTCHAN}.
 *
 * @param stampS NaN if there is none
 * @param delta whether the stamp is the time since the reading before
 * @param channel -1 if there is none
 */
record Record2700(double value, String unit, double stampS, boolean delta, int channel) {
  /** An overflow comes with no unit. */
  private static final Set<String> EXPECTED_UNITS = Set.of("C", "VDC", "OHM", "OHM4W", "");

  /** The records in a reply; none at all if any part of it is malformed. */
  static List<Record2700> parse(String reply) {
    List<Record2700> records = new ArrayList<>();
    for (String raw : reply.split(",", -1)) {
      boolean delta = raw.strip().startsWith("DELTA");
      String field = raw.strip().substring(delta ? "DELTA".length() : 0);
      String digits = field.substring(0, ReplyNumbers.length(field));
      String suffix = field.substring(digits.length()).strip();
      double number = ReplyNumbers.parse(digits);
      if (Double.isNaN(number)) {
        return List.of();
      }
      if (digits.contains("E") && !suffix.equals("SECS")) {
        records.add(
            new Record2700(number, suffix.replaceFirst("^[_°]", ""), Double.NaN, false, -1));
        continue;
      }
      if (records.isEmpty()) {
        return List.of();
      }
      Record2700 r = records.remove(records.size() - 1);
      switch (suffix) {
        case "SECS" -> records.add(new Record2700(r.value, r.unit, number, delta, r.channel));
        case "INTCHAN", "CHAN", "" ->
            records.add(new Record2700(r.value, r.unit, r.stampS, r.delta, (int) number));
        case "RDNG", "RDNG#", "LIMITS" -> records.add(r);
        default -> {
          return List.of();
        }
      }
    }
    return records;
  }

  /** The value of each record of a well-formed reply, as it was written. */
  static List<String> values(String reply) {
    return Arrays.stream(reply.split(",", -1))
        .map(String::strip)
        .filter(field -> !field.endsWith("SECS"))
        .map(field -> field.substring(0, ReplyNumbers.length(field)))
        .filter(digits -> digits.contains("E"))
        .toList();
  }

  /** Whether it has a time from a fixed zero, and a unit that the driver asked for. */
  boolean isUsable() {
    return stampS >= 0 && !delta && (EXPECTED_UNITS.contains(unit) || Math.abs(value) > 1e30);
  }
}

package thermotwin.analysis.logfile.internal.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Meaning.Quantity;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * A unit as a log spells it. units.txt lists the spellings.
 *
 * @param scale what brings a value to {@code unit}: 0.001 for millivolts
 * @param seconds the unit's length if it is one of time, else 0
 */
public record Measure(Quantity quantity, Unit unit, double scale, double seconds, String symbol) {
  /** The degree sign, its look-alikes, and what a wrong code page makes of it. */
  public static final String DEGREE = "(?:Â?[°º˚⁰∘]|ï¿½|[øØ¡ｰﾟ゜\ufffd])";

  private static final int LONGEST = 24;
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[{<（]\\s*(.*?)\\s*[)\\]}>）]$");
  private static final Pattern PADDING = Pattern.compile("[\\s_.\\u00a0]");
  private static final List<Spelling> SPELLINGS =
      Entry.of("units.txt").stream().map(Spelling::of).toList();

  /** A column whose every cell carries its unit asks for the same one a million times. */
  private static final Map<String, Optional<Measure>> KNOWN = new ConcurrentHashMap<>();

  private static final int MOST_KNOWN = 4096;

  private record Spelling(String is, double factor, Pattern pattern) {
    static Spelling of(Entry entry) {
      return new Spelling(
          entry.one("is"),
          entry.one("factor").isEmpty() ? 1 : Double.parseDouble(entry.one("factor")),
          Pattern.compile("(?iu)" + entry.anyOf("spellings").replace("{degree}", DEGREE)));
    }

    @Nullable Measure measure(String symbol) {
      return switch (is) {
        case "nothing" -> null;
        case "time" -> new Measure(Quantity.OTHER, Unit.OTHER, 1, factor, symbol);
        case "humidity" -> new Measure(Quantity.HUMIDITY, Unit.OTHER, 1, 0, symbol);
        case "pressure" -> new Measure(Quantity.PRESSURE, Unit.OTHER, 1, 0, symbol);
        default -> {
          Unit unit = Unit.valueOf(is.toUpperCase(Locale.ROOT));
          boolean degrees = unit.temperature().isPresent();
          yield new Measure(
              degrees ? Quantity.TEMPERATURE : Quantity.OTHER, unit, factor, 0, symbol);
        }
      };
    }
  }

  /** The unit that this whole text spells, if it spells one. */
  public static @Nullable Measure of(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    if (KNOWN.size() > MOST_KNOWN) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(text, any -> Optional.ofNullable(lookUp(text))).orElse(null);
  }

  private static @Nullable Measure lookUp(String text) {
    String symbol = BRACKETS.matcher(text.strip()).replaceFirst("$1");
    String tight = PADDING.matcher(symbol.replace("℃", "°C").replace("℉", "°F")).replaceAll("");
    String folded = Normalizer.normalize(tight, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    for (String written : List.of(tight, folded)) {
      for (Spelling spelling : SPELLINGS) {
        if (spelling.pattern().matcher(written).matches()) {
          return spelling.measure(symbol);
        }
      }
    }
    return null;
  }

  public static Measure degrees(TemperatureUnit unit) {
    return new Measure(Quantity.TEMPERATURE, Unit.of(unit), 1, 0, unit.symbol());
  }

  /** The unit that all of these spell; null if there are none, or they differ. */
  public static @Nullable Measure only(List<Measure> units) {
    return units.stream().map(Measure::unit).distinct().count() == 1 ? units.get(0) : null;
  }

  /** A unit that units.txt does not list. */
  public static Measure other(String symbol) {
    return new Measure(Quantity.OTHER, Unit.OTHER, 1, 0, symbol);
  }

  /** The length (s) of the unit of time that this word spells, or 0. */
  public static double seconds(String word) {
    Measure unit = word.indexOf(' ') < 0 ? of(word) : null;
    return unit == null ? 0 : unit.seconds;
  }

  /** Whether units.txt lists it. */
  public boolean isKnown() {
    return of(symbol) != null;
  }

  /** Whether both spell one unit, with the same prefix. */
  public boolean isSame(Measure other) {
    return unit == other.unit && scale == other.scale;
  }

  public boolean isTemperature() {
    return unit.temperature().isPresent();
  }

  /** A single letter, which may as well be a position, a thermocouple type or a name. */
  public boolean isBareLetter() {
    return symbol.length() == 1 && symbol.charAt(0) < 0x80 && Character.isLetter(symbol.charAt(0));
  }
}

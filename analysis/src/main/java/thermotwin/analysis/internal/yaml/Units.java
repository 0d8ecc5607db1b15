package thermotwin.analysis.internal.yaml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** The units that a file's values may be typed in. The factors are those of NIST SP 811, B.8. */
final class Units {
  enum Dimension {
    TEMPERATURE("a temperature"),
    DIFFERENCE("a difference of temperature"),
    RATE("a rate of change of temperature"),
    LENGTH("a length"),
    TIME("a time"),
    VOLUME("a volume"),
    MASS("a mass"),
    POWER("a power"),
    PRESSURE("a pressure"),
    RESISTANCE("a resistance"),
    SHARE("a percentage");

    final String words;

    Dimension(String words) {
      this.words = words;
    }
  }

  /**
   * In the dimension's base unit, a value is (value + zero) × size / per.
   *
   * @param suffix how a key's name ends to say that it is in this unit; empty if none does
   * @param spellings folded
   */
  record Unit(
      Dimension dimension,
      String symbol,
      String suffix,
      BigDecimal size,
      int per,
      BigDecimal zero,
      List<String> spellings) {
    /** Decimal arithmetic, so that 36 in is 0.9144 m and 1922 °F is 1050 °C to the last digit. */
    double from(Unit other, double value) {
      return BigDecimal.valueOf(value)
          .add(other.zero)
          .multiply(other.size)
          .multiply(BigDecimal.valueOf(per))
          .divide(size.multiply(BigDecimal.valueOf(other.per)), MathContext.DECIMAL128)
          .subtract(zero)
          .doubleValue();
    }

    /** Whether a number means the same in both. */
    boolean isLike(Unit other) {
      return from(other, 0) == 0 && from(other, 1) == 1;
    }
  }

  private static final String CELSIUS =
      "°c c degc degreec degreesc celsius degreescelsius centigrade gradc";
  private static final String FAHRENHEIT =
      "°f f degf degreef degreesf fahrenheit degreesfahrenheit";
  private static final String KELVIN = "k °k kelvin kelvins";

  private static final List<Unit> ALL = new ArrayList<>();

  static {
    add(Dimension.TEMPERATURE, "°C", "celsius", "1", 1, "273.15", CELSIUS);
    add(Dimension.TEMPERATURE, "°F", "", "5", 9, "459.67", FAHRENHEIT);
    add(Dimension.TEMPERATURE, "K", "", "1", KELVIN);
    add(Dimension.DIFFERENCE, "K", "k", "1", KELVIN);
    add(Dimension.DIFFERENCE, "°C", "", "1", CELSIUS + " c°");
    add(Dimension.DIFFERENCE, "°F", "", "5", 9, "0", FAHRENHEIT + " f°");
    add(Dimension.DIFFERENCE, "mK", "", "0.001", "mk");
    rates("K", "1", 1, "k °c c degc");
    rates("°F", "5", 9, "°f f degf");
    add(Dimension.LENGTH, "m", "m", "1", "m metre metres meter meters");
    add(Dimension.LENGTH, "cm", "cm", "0.01", "cm");
    add(Dimension.LENGTH, "mm", "mm", "0.001", "mm");
    add(Dimension.LENGTH, "in", "", "0.0254", "in inch inches \" '' ”");
    add(Dimension.LENGTH, "ft", "", "0.3048", "ft foot feet ' ’");
    add(Dimension.LENGTH, "µm", "", "1e-6", "μm um");
    add(Dimension.LENGTH, "nm", "nm", "1e-9", "nm");
    add(Dimension.TIME, "s", "s", "1", "s sec secs second seconds");
    add(Dimension.TIME, "min", "min", "60", "min mins minute minutes");
    add(Dimension.TIME, "h", "h", "3600", "h hr hrs hour hours");
    add(Dimension.TIME, "d", "days", "86400", "d day days");
    add(Dimension.TIME, "ms", "ms", "0.001", "ms");
    add(Dimension.VOLUME, "litres", "litres", "0.001", "l litre litres liter liters");
    add(Dimension.VOLUME, "m³", "m3", "1", "m3");
    add(Dimension.VOLUME, "cm³", "cm3", "1e-6", "cm3 ml");
    add(Dimension.VOLUME, "ft³", "", "0.028316846592", "ft3 cuft");
    add(Dimension.MASS, "kg", "kg", "1", "kg");
    add(Dimension.MASS, "g", "", "0.001", "g");
    add(Dimension.MASS, "lb", "", "0.45359237", "lb lbs");
    add(Dimension.POWER, "W", "w", "1", "w watt watts");
    add(Dimension.POWER, "kW", "kw", "1000", "kw");
    add(Dimension.PRESSURE, "kPa", "kpa", "1", "kpa");
    add(Dimension.PRESSURE, "Pa", "pa", "0.001", "pa");
    add(Dimension.PRESSURE, "bar", "bar", "100", "bar");
    add(Dimension.PRESSURE, "mbar", "mbar", "0.1", "mbar hpa");
    add(Dimension.PRESSURE, "psi", "", "6.894757293168", "psi");
    add(Dimension.RESISTANCE, "Ω", "ohms", "1", "ω ohm ohms");
    add(Dimension.SHARE, "%", "percent", "1", "% percent %rh");
  }

  private Units() {}

  private static void rates(String degree, String size, int per, String spellings) {
    for (String time : List.of("min 60", "h 3600", "s 1")) {
      String symbol = time.split(" ", -1)[0];
      String typed = symbol.equals("h") ? "$0/h $0/hr" : "$0/" + symbol;
      int seconds = Integer.parseInt(time.split(" ", -1)[1]);
      add(
          Dimension.RATE,
          degree + "/" + symbol,
          "",
          size,
          per * seconds,
          "0",
          spellings.replaceAll("\\S+", typed));
    }
  }

  private static void add(
      Dimension dimension, String symbol, String suffix, String size, String spellings) {
    add(dimension, symbol, suffix, size, 1, "0", spellings);
  }

  private static void add(
      Dimension dimension,
      String symbol,
      String suffix,
      String size,
      int per,
      String zero,
      String spellings) {
    ALL.add(
        new Unit(
            dimension,
            symbol,
            suffix,
            new BigDecimal(size),
            per,
            new BigDecimal(zero),
            List.of(spellings.split(" "))));
  }

  static Stream<Unit> of(Dimension dimension) {
    return ALL.stream().filter(unit -> unit.dimension == dimension);
  }

  /** The units with this spelling: °F is one of temperature, and one of difference. */
  static List<Unit> spelt(String text) {
    String folded =
        Normalizer.normalize(
                text.replaceAll("[º˚]", "°").replace("″", "\"").replace("′", "'"),
                Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s.]", "");
    return ALL.stream().filter(unit -> unit.spellings.contains(folded)).toList();
  }

  /** The unit that a key's name ends in. */
  static Optional<Unit> ofKey(String name) {
    String suffix = name.substring(name.lastIndexOf('_') + 1);
    boolean named = name.contains("_") || name.equals("celsius");
    return named && !name.contains("_per_")
        ? ALL.stream().filter(unit -> unit.suffix.equals(suffix)).findFirst()
        : Optional.empty();
  }

  /** Of a temperature, a difference or a rate in a file of this unit. */
  static Unit inFile(Dimension dimension, TemperatureUnit unit) {
    String symbol =
        dimension == Dimension.TEMPERATURE
            ? unit.symbol()
            : unit.differenceSymbol() + (dimension == Dimension.RATE ? "/min" : "");
    return of(dimension).filter(each -> each.symbol.equals(symbol)).findFirst().orElseThrow();
  }
}

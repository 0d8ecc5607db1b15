package thermotwin.analysis.thermometry;

/** The unit in which temperatures are written. */
public enum TemperatureUnit {
  C("°C", "K"),
  F("°F", "°F"),
  K("K", "K");

  public static final double ZERO_CELSIUS_KELVIN = 273.15;

  private final String symbol;
  private final String differenceSymbol;

  TemperatureUnit(String symbol, String differenceSymbol) {
    this.symbol = symbol;
    this.differenceSymbol = differenceSymbol;
  }

  public String symbol() {
    return symbol;
  }

  public String differenceSymbol() {
    return differenceSymbol;
  }

  public double toCelsius(double temperature) {
    return switch (this) {
      case C -> temperature;
      case F -> (temperature - 32) / 1.8;
      case K -> temperature - ZERO_CELSIUS_KELVIN;
    };
  }

  public double fromCelsius(double celsius) {
    return switch (this) {
      case C -> celsius;
      case F -> celsius * 1.8 + 32;
      case K -> celsius + ZERO_CELSIUS_KELVIN;
    };
  }

  /** A temperature in another unit, expressed in this one; unchanged if the units are the same. */
  public double from(TemperatureUnit unit, double temperature) {
    return unit == this ? temperature : fromCelsius(unit.toCelsius(temperature));
  }

  /** A temperature difference (K) in this unit. */
  public double fromKelvinDifference(double kelvin) {
    return this == F ? kelvin * 1.8 : kelvin;
  }
}

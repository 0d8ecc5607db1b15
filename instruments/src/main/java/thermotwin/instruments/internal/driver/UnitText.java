package thermotwin.instruments.internal.driver;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A unit of temperature as a recorder spells it, with any of the stand-ins for a degree sign. */
public final class UnitText {
  /** Ends the warning about such a unit. Runs keep it, and are assessed with a finding for it. */
  public static final String ASSUMED = "does not tell its temperature unit; °C is assumed";

  private static final Pattern UNIT =
      Pattern.compile("(?i)(?:\u00c2?[°º]|[\\^o]|deg\\.?)? ?([CFK])");

  private UnitText() {}

  /** {@code text} has a character for each byte or register. */
  public static Optional<TemperatureUnit> parse(String text) {
    Matcher unit = UNIT.matcher(text.strip());
    return unit.matches()
        ? Optional.of(TemperatureUnit.valueOf(unit.group(1).toUpperCase(Locale.ROOT)))
        : Optional.empty();
  }
}

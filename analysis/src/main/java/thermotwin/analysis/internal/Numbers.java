package thermotwin.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Numbers as a report prints them, in any locale: rounded once with ties to even (ASTM E29), with a
 * true minus sign, no negative zero, and a dash for what is missing.
 */
public final class Numbers {
  private static final String MISSING = "–";

  private Numbers() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? text(decimal(value).setScale(decimals, RoundingMode.HALF_EVEN))
        : notFinite(value);
  }

  /** As {@link #fixed}, with a plus sign on what rounds to more than zero. */
  public static String signed(double value, int decimals) {
    String text = fixed(value, decimals);
    return value > 0 && !text.equals(fixed(0, decimals)) ? "+" + text : text;
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return plain(value);
    }
    BigDecimal rounded = decimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return text(rounded.setScale(rounded.scale() + digits - rounded.precision()));
  }

  /** A reading beyond a limit, with enough digits to show that it is beyond. */
  public static String beyond(double reading, double limit) {
    int decimals = 1;
    while (decimals < 6 && Math.abs(reading - limit) < Math.pow(10, -decimals)) {
      decimals++;
    }
    return fixed(reading, decimals);
  }

  /**
   * A value as someone would have typed it: 495, 0.25. The endless ninths that a conversion from °F
   * leaves are cut to 148.89 or 0.556.
   */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    BigDecimal typed = decimal(value).stripTrailingZeros();
    if (typed.precision() > 10 && decimal(9 * value).stripTrailingZeros().precision() < 9) {
      return Math.abs(value) < 1 ? significant(value, 3) : fixed(value, 2);
    }
    return text(typed);
  }

  /** "45 s", "12 min 30 s", "2 h 05 min", "7 d 03 h". */
  public static String duration(double seconds) {
    if (!Double.isFinite(seconds)) {
      return notFinite(seconds);
    }
    if (seconds < 0) {
      return "−" + duration(-seconds);
    }
    // Cut, not rounded, so that a hold just short of 30 min never reads as 30 min.
    long whole = (long) (seconds + 1e-6);
    if (whole < 60) {
      return plain(Math.floor(seconds * 10 + 1e-6) / 10) + " s";
    } else if (whole < 3600) {
      return pair(whole / 60, " min", whole % 60, " s");
    } else if (whole < 4 * 86_400) {
      return pair(whole / 3600, " h", whole % 3600 / 60, " min");
    }
    return pair(whole / 86_400, " d", whole % 86_400 / 3600, " h");
  }

  /** Elapsed time as h:mm:ss. */
  public static String clock(double seconds) {
    if (!Double.isFinite(seconds)) {
      return notFinite(seconds);
    }
    long whole = Math.round(Math.abs(seconds));
    String sign = seconds < 0 && whole > 0 ? "−" : "";
    return sign + whole / 3600 + ":" + twoDigits(whole / 60 % 60) + ":" + twoDigits(whole % 60);
  }

  private static String pair(long large, String largeUnit, long small, String smallUnit) {
    return large + largeUnit + (small == 0 ? "" : " " + twoDigits(small) + smallUnit);
  }

  private static String twoDigits(long value) {
    return (value < 10 ? "0" : "") + value;
  }

  /** Twelve digits drop binary noise, so that 494.9 + 0.35 is a tie. */
  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(12, RoundingMode.HALF_EVEN));
  }

  private static String text(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    boolean extreme = value.signum() != 0 && (exponent < -7 || exponent > 11);
    String text =
        extreme
            ? value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString()
                + "e"
                + exponent
            : value.toPlainString();
    return text.replace('-', '−');
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? MISSING : value > 0 ? "∞" : "−∞";
  }
}

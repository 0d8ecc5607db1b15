package thermotwin.instruments.internal.scpi;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** The forms in which values are sent. Built by hand since a week's survey sends millions. */
public final class Replies {
  /** SCPI's stand-in for infinity. */
  public static final double OVERLOAD = 9.9e37;

  /** SCPI's stand-in for not-a-number. */
  public static final double NO_DATA = 9.91e37;

  private Replies() {}

  /** {@code +1.23456789E+01}, with the given number of decimals (1 to 12). */
  public static String scientific(double value, int decimals) {
    double size = Double.isNaN(value) ? NO_DATA : Math.min(Math.abs(value), OVERLOAD);
    int exponent = 0;
    long mantissa = 0;
    if (size >= 1e-99) {
      exponent = (int) Math.floor(Math.log10(size));
      mantissa = Math.round(size * Math.pow(10, decimals - exponent));
      if (mantissa >= Math.pow(10, decimals + 1)) {
        mantissa /= 10;
        exponent++;
      }
    }
    return new StringBuilder(20)
        .append(value < 0 && mantissa != 0 ? '-' : '+')
        .append(padded(mantissa, decimals + 1))
        .insert(2, '.')
        .append(exponent < 0 ? "E-" : "E+")
        .append(padded(Math.abs(exponent), 2))
        .toString();
  }

  /** {@code 1.234568E+01}: as {@link #scientific}, without the leading plus. */
  public static String unsignedScientific(double value, int decimals) {
    String text = scientific(value, decimals);
    return text.charAt(0) == '+' ? text.substring(1) : text;
  }

  /** {@code -12.50}, with at least one decimal. */
  public static String fixed(double value, int decimals) {
    long scaled = Math.round(Math.abs(value) * Math.pow(10, decimals));
    StringBuilder text = new StringBuilder(padded(scaled, decimals + 1));
    text.insert(text.length() - decimals, '.');
    return value < 0 && scaled != 0 ? "-" + text : text.toString();
  }

  /** A count with leading zeros. */
  public static String padded(long count, int digits) {
    String text = Long.toString(count);
    return text.length() >= digits ? text : "0".repeat(digits - text.length()) + text;
  }

  /** An IEEE 488.2 definite-length block. */
  public static String block(String data) {
    String length = Integer.toString(data.length());
    return "#" + length.length() + length + data;
  }

  public static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  public static String flag(boolean on) {
    return on ? "1" : "0";
  }

  /** The items, separated by commas. */
  public static <T> String list(Iterable<T> items, Function<T, String> format) {
    StringJoiner text = new StringJoiner(",");
    items.forEach(item -> text.add(format.apply(item)));
    return text.toString();
  }

  /** {@code (@101,102)}. */
  public static String channelList(List<Integer> channels) {
    return "(@" + list(channels, String::valueOf) + ")";
  }
}

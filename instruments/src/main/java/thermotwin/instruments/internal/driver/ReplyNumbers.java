package thermotwin.instruments.internal.driver;

/** Numbers in replies. Stricter than {@link Double#parseDouble}, which takes "1d" and "NaN". */
public final class ReplyNumbers {
  private static final int MAX_LENGTH = 40;

  private ReplyNumbers() {}

  /** The value of a field that holds a number and nothing else; otherwise NaN. */
  public static double parse(String field) {
    String text = field.strip();
    return length(text) == text.length() ? value(text) : Double.NaN;
  }

  /** How many characters at the start of {@code text} make a number; the rest may be a unit. */
  public static int length(String text) {
    int start = afterSign(text, 0);
    int whole = afterDigits(text, start);
    int end =
        whole < text.length() && text.charAt(whole) == '.' ? afterDigits(text, whole + 1) : whole;
    if (whole == start && end <= whole + 1) {
      return 0;
    }
    if (end < text.length() && (text.charAt(end) == 'E' || text.charAt(end) == 'e')) {
      int digits = afterSign(text, end + 1);
      int exponent = afterDigits(text, digits);
      if (exponent > digits) {
        // Instruments put one digit before the point; a second is line noise, not a bigger value.
        return whole - start > 1 ? 0 : exponent;
      }
    }
    return end;
  }

  private static double value(String text) {
    double value =
        text.isEmpty() || text.length() > MAX_LENGTH ? Double.NaN : Double.parseDouble(text);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static int afterSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '+' || text.charAt(at) == '-') ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }
}

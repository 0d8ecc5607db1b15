package thermotwin.instruments.internal.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One parameter of a command; its text is without the quotes, brackets or block header. */
public record Argument(Kind kind, String text) {
  /** How the parameter was written. */
  public enum Kind {
    PLAIN,
    STRING,
    BRACKETED,
    BLOCK
  }

  /** Channels from first to last, as written; a single channel has both the same. */
  public record Span(int first, int last) {}

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern SPAN = Pattern.compile(" *+(\\d{1,6}+) *+(?:: *+(\\d{1,6}+) *+)?+");
  private static final int MAX_SPANS = 1000;

  /** Whether this is the short or long form of a keyword such as {@code IMMediate}. */
  public boolean is(String keyword) {
    return kind == Kind.PLAIN
        && (text.equalsIgnoreCase(keyword) || text.equalsIgnoreCase(Mnemonic.shortForm(keyword)));
  }

  /** The short form of whichever keyword this is. */
  public String choice(String... keywords) {
    for (String keyword : keywords) {
      if (is(keyword)) {
        return Mnemonic.shortForm(keyword);
      }
    }
    throw (kind == Kind.PLAIN ? ScpiError.ILLEGAL_VALUE : ScpiError.DATA_TYPE).exception();
  }

  public boolean isNumber() {
    return kind == Kind.PLAIN && DECIMAL.matcher(text).matches();
  }

  /** A decimal number, or an integer as {@code #H1F}, {@code #Q17} or {@code #B101}. */
  public double number() {
    if (isNumber()) {
      return Double.parseDouble(text);
    }
    if (kind == Kind.PLAIN && text.length() > 2 && text.charAt(0) == '#') {
      int base = "HQB".indexOf(Character.toUpperCase(text.charAt(1)));
      try {
        if (base >= 0) {
          return Integer.parseInt(text.substring(2), new int[] {16, 8, 2}[base]);
        }
      } catch (NumberFormatException e) {
        throw ScpiError.DATA_TYPE.exception();
      }
    }
    throw ScpiError.DATA_TYPE.exception();
  }

  /** A number within limits, which MINimum and MAXimum stand for. */
  public double number(double min, double max) {
    double value = is("MINimum") ? min : is("MAXimum") ? max : number();
    if (!(value >= min && value <= max)) {
      throw ScpiError.OUT_OF_RANGE.exception();
    }
    return value;
  }

  public int integer(int min, int max) {
    return (int) Math.round(number(min, max));
  }

  public boolean flag() {
    return isNumber() ? Math.abs(number()) >= 0.5 : choice("ON", "OFF").equals("ON");
  }

  public String string() {
    if (kind != Kind.STRING && kind != Kind.BLOCK) {
      throw ScpiError.DATA_TYPE.exception();
    }
    return text;
  }

  /** The entries of a channel list such as {@code (@101,105:110)}. */
  public List<Span> spans() {
    if (kind != Kind.BRACKETED) {
      throw ScpiError.DATA_TYPE.exception();
    }
    if (!text.startsWith("@")) {
      throw ScpiError.INVALID_LIST.exception();
    }
    List<Span> spans = new ArrayList<>();
    if (text.length() == 1) {
      return spans;
    }
    for (String entry : text.substring(1).split(",", -1)) {
      Matcher span = SPAN.matcher(entry);
      if (!span.matches() || spans.size() == MAX_SPANS) {
        throw ScpiError.INVALID_LIST.exception();
      }
      int first = Integer.parseInt(span.group(1));
      spans.add(new Span(first, span.group(2) == null ? first : Integer.parseInt(span.group(2))));
    }
    return spans;
  }
}

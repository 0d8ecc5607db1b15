package thermotwin.instruments.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.recording.Series;

/**
 * Finds readings that have lost a byte on the way. A logger writes every reading alike, such as
 * {@code +4.96649000E+02}, so one that is shorter in any part than its channel's others is damaged.
 * The form is learned from the unit, since few makers document it.
 */
public final class ReadingForm {
  private static final Pattern SCIENTIFIC =
      Pattern.compile("([+-]?)(\\d*)\\.(\\d*)[eE]([+-]?)(\\d+)");

  /** Nearer to zero than this, a lost minus sign cannot be told from a change. */
  private static final double SMALLEST_MIRROR = 0.25;

  /** How many characters each part of a number has. */
  private record Form(int sign, int whole, int decimals, int exponentSign, int exponent) {
    Form orWider(Form other) {
      return new Form(
          Math.max(sign, other.sign),
          Math.max(whole, other.whole),
          Math.max(decimals, other.decimals),
          Math.max(exponentSign, other.exponentSign),
          Math.max(exponent, other.exponent));
    }

    boolean covers(Form other) {
      return orWider(other).equals(this);
    }
  }

  private static final class History {
    @Nullable Form trusted;
    @Nullable Form last;
    double value = Double.NaN;
    double change;
  }

  private final Form usual;
  private final List<History> channels;

  /** {@code example} is a positive reading as the unit is expected to write it. */
  public ReadingForm(String example, int channels) {
    usual = form(example, 0).orElseThrow();
    this.channels = Stream.generate(History::new).limit(channels).toList();
  }

  /** The places of the damaged readings in a sweep, which are numbers without their units. */
  public List<Integer> damaged(List<String> sweep) {
    List<Optional<Form>> forms = new ArrayList<>();
    for (int i = 0; i < sweep.size(); i++) {
      Form trusted = channels.get(i).trusted;
      forms.add(form(sweep.get(i), (trusted == null ? usual : trusted).sign()));
    }
    List<Form> all = forms.stream().flatMap(Optional::stream).toList();
    boolean alike = all.size() > 1 && all.stream().distinct().count() == 1;
    Form widest = all.stream().reduce(usual, Form::orWider);
    List<Integer> damaged = new ArrayList<>();
    for (int i = 0; i < sweep.size(); i++) {
      History channel = channels.get(i);
      Form form = forms.get(i).orElse(null);
      if (form != null
          && (!isWhole(channel, form, alike ? form : widest)
              || hasLostItsMinus(channel, sweep.get(i)))) {
        damaged.add(i);
      }
    }
    return damaged;
  }

  /** A channel's first form is trusted if it is no shorter than expected, or comes twice. */
  private static boolean isWhole(History channel, Form form, Form expected) {
    boolean whole =
        channel.trusted == null
            ? form.covers(expected) || form.equals(channel.last)
            : form.covers(channel.trusted);
    channel.trusted = whole ? form : channel.trusted;
    channel.last = form;
    return whole;
  }

  /** Where positive numbers have no sign, only the channel's course shows that a minus has gone. */
  private static boolean hasLostItsMinus(History channel, String text) {
    double value = ReplyNumbers.parse(text);
    double expected = channel.value + channel.change;
    boolean mirrored =
        value > SMALLEST_MIRROR
            && !text.startsWith("+")
            && channel.value < 0
            && Math.abs(-value - expected) < Math.abs(value - expected) / 4;
    // A real step is believed when it is seen again.
    channel.change = mirrored || Double.isNaN(channel.value) ? 0 : value - channel.value;
    channel.value = mirrored ? Double.NaN : value;
    return mirrored;
  }

  /**
   * Empty for an overload mark, which may be spelled in its own way, and for a plain decimal. A
   * negative number does not show whether positive ones have a sign, so it is given {@code sign}.
   */
  private static Optional<Form> form(String text, int sign) {
    Matcher number = SCIENTIFIC.matcher(text);
    if (!number.matches() || Double.isNaN(RawSweep.measured(ReplyNumbers.parse(text)))) {
      return Optional.empty();
    }
    return Optional.of(
        new Form(
            number.group(1).equals("-") ? sign : number.group(1).length(),
            number.group(2).length(),
            number.group(3).length(),
            number.group(4).length(),
            number.group(5).length()));
  }

  /** A sweep that cannot be read again, with "no reading" and a warning for each damaged one. */
  public Series values(List<String> sweep, ScanSetup setup, Scpi scpi) {
    double[] values = sweep.stream().mapToDouble(scpi::number).toArray();
    for (int place : damaged(sweep)) {
      values[place] = RawSweep.NO_READING;
      scpi.warn(
          "channel "
              + setup.number(place)
              + " came as '"
              + sweep.get(place)
              + "', which seems to have lost a byte on the way; it is stored as no reading");
    }
    return Series.of(values);
  }
}

package thermotwin.analysis.internal;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a channel among the labels that a certificate gives its tables. */
public final class ChannelLabels {
  /** The most tables that one certificate may have. */
  public static final int MOST = 500;

  private static final String PREFIX =
      "(?:channels?|chan|ch|kanal|canal|voie|ai|input)?[\\s._#@:]*+(?:no|nr|number)?[\\s._#:-]*+";

  /** "101", "CH 01", "101 (TC1)" or "101-110"; "Probe 3" is not the logger's channel 3. */
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(?is)"
              + PREFIX
              + "(\\d{1,6}+)(?:\\s*+(?:[-–…]|\\.{2,3}|to|bis)\\s*+"
              + PREFIX
              + "(\\d{1,6}+))?(?:\\s*+[(<\\[:].*|\\s++\\p{L}.*)?");

  private ChannelLabels() {}

  /** The labels that are this name, or else those that hold it as a whole word. */
  public static List<String> named(Collection<String> labels, String name) {
    if (name.isBlank()) {
      return List.of();
    }
    String key = ChannelNames.key(name);
    List<String> same = labels.stream().filter(each -> ChannelNames.key(each).equals(key)).toList();
    Pattern word =
        Pattern.compile(
            "(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(name.strip()) + "(?![\\p{L}\\p{N}])");
    return same.isEmpty() ? labels.stream().filter(word.asPredicate()).toList() : same;
  }

  /**
   * The labels that stand for a channel by its name or its number. More than one is a doubt.
   *
   * @param number on the logger; where there is none, a name such as "CH3" gives it
   */
  public static List<String> of(Collection<String> labels, String name, @Nullable Integer number) {
    Matcher inName = NUMBERS.matcher(name.strip());
    int wanted =
        number != null ? number : inName.matches() ? Integer.parseInt(inName.group(1)) : -1;
    return Stream.concat(
            named(labels, name).stream(), labels.stream().filter(label -> covers(label, wanted)))
        .distinct()
        .toList();
  }

  /** Whether a label is "Channel 101" or "CH 1-20", which cannot be a sensor's serial number. */
  public static boolean isNumberedChannel(String label) {
    return label.matches("(?is)(channel|chan|ch|kanal|canal|voie)(?!\\p{L}).*")
        && NUMBERS.matcher(label).matches();
  }

  private static boolean covers(String label, int number) {
    Matcher numbers = NUMBERS.matcher(label.strip());
    return numbers.matches()
        && Integer.parseInt(numbers.group(1)) <= number
        && number <= Integer.parseInt(numbers.group(numbers.group(2) == null ? 1 : 2));
  }
}

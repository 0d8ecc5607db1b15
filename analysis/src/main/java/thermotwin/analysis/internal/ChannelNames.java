package thermotwin.analysis.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;

/** Matches the name that a plan or an option gives a channel to a recording's headings. */
public final class ChannelNames {
  private static final String PREFIX = "(?:channel|chan|ch|kanal|canal|voie|ai)?[\\s._#@-]*";
  private static final Pattern ONLY_NUMBER = Pattern.compile("(?i)" + PREFIX + "0*([0-9]{1,6})");
  private static final Pattern NUMBER_AND_LABEL =
      Pattern.compile("(?i)" + PREFIX + "0*([0-9]{1,6})(?:\\s*[<(\\[:]|\\s+-?)\\s*(.*?)[>)\\]]?");
  private static final int HEADINGS_LISTED = 60;

  private ChannelNames() {}

  /**
   * The channel meant by a name: its bare name, its whole heading, its label or its number on the
   * logger, whatever the case and spacing.
   *
   * @throws InputException if none matches (the message lists the headings), or more than one
   */
  public static Channel find(Recording recording, String name) {
    return match(recording, name).orElseThrow(() -> missing(recording, name));
  }

  /** As {@link #find(Recording, String)}, then by the number that the plan gives the channel. */
  public static Channel find(Recording recording, String name, int loggerChannel) {
    return match(recording, name)
        .or(() -> match(recording, Integer.toString(loggerChannel)))
        .orElseThrow(() -> missing(recording, name));
  }

  private static Optional<Channel> match(Recording recording, String name) {
    String key = key(name);
    Matcher number = ONLY_NUMBER.matcher(name.strip());
    String digits = number.matches() ? number.group(1) : "";
    List<Predicate<Channel>> closestFirst =
        List.of(
            channel -> channel.name().equals(name),
            channel -> key(channel.name()).equals(key) || key(channel.heading()).equals(key),
            channel -> answersTo(channel.name(), channel.heading(), name),
            channel -> !digits.isEmpty() && numberAndLabel(channel.name()).get(0).equals(digits));
    for (Predicate<Channel> rule : key.isEmpty() ? closestFirst.subList(0, 1) : closestFirst) {
      List<Channel> found = recording.channels().stream().filter(rule).toList();
      if (found.size() > 1) {
        throw InputError.of(
                "channel-ambiguous",
                "channel \"{name}\" could be any of {headings}",
                name,
                headings(found))
            .advising("give its whole heading")
            .exception();
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** Whether a column's bare name, whole heading or label is the wanted one. */
  public static boolean answersTo(String name, String heading, String wanted) {
    String key = key(wanted);
    return !key.isEmpty()
        && (key(name).equals(key)
            || key(heading).equals(key)
            || key(numberAndLabel(name).get(1)).equals(key)
            || key(heading).contains("<" + key + ">"));
  }

  private static List<String> numberAndLabel(String name) {
    Matcher plain = ONLY_NUMBER.matcher(name);
    if (plain.matches()) {
      return List.of(plain.group(1), "");
    }
    Matcher labelled = NUMBER_AND_LABEL.matcher(name);
    return labelled.matches() ? List.of(labelled.group(1), labelled.group(2)) : List.of("", "");
  }

  /** The form in which headings are compared: no letter case, spaces or underscores. */
  public static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_\\p{Cf}]", "");
  }

  private static InputException missing(Recording recording, String name) {
    return InputError.of(
            "no-such-channel",
            "the log has no channel \"{name}\"; its headings are {headings}",
            name,
            headings(recording.channels()))
        .exception();
  }

  private static Message headings(List<Channel> channels) {
    return listed(channels.stream().map(Channel::heading).toList());
  }

  /** Enough of a log's headings for the user to find the one that they meant. */
  public static Message listed(List<String> headings) {
    List<String> shown =
        headings.stream().limit(HEADINGS_LISTED).map(heading -> "\"" + heading + "\"").toList();
    int more = headings.size() - shown.size();
    return more == 0
        ? Message.of("{headings:all}", shown)
        : Message.of("{headings:all} and {more} more", shown, more);
  }
}

package thermotwin.analysis.logfile.internal.channels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Meaning.Basis;
import thermotwin.analysis.recording.Meaning.Quantity;
import thermotwin.analysis.recording.Meaning.Role;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Tells the equipment's and the room's sensors from the test sensors. A name counts only beside
 * sensors that are named otherwise, and a room's only if it reads like one.
 */
public final class SensorRoles {
  // What the air around equipment can be (°C).
  private static final double COLDEST_OUTDOORS = -40;
  private static final double COLDEST_INDOORS = 10;
  private static final double HOTTEST_AIR = 55;

  /** A cold hall still differs by this much (K) from the oven or the freezer in it. */
  private static final double APART_K = 15;

  /** "Room 3" is one of several places. */
  private static final Pattern NUMBERED = Pattern.compile("(?s).*\\p{L}\\W{0,2}[0-9]+\\W?");

  private static final Pattern TAG = Pattern.compile("<([^<>]+)>");

  /** A channel, with its name and whatever else its headings call it. */
  private record Sensor(Channel channel, List<String> labels) {
    boolean mentions(HeadingWords words) {
      return labels.stream().anyMatch(words::in);
    }

    /** "T_Room" and "Control TC", but not "Cold room" or "Control room". */
    Stream<String> callOnly(HeadingWords words) {
      return labels.stream()
          .filter(words::in)
          .filter(
              label -> {
                List<String> rest =
                    HeadingWords.of(label).stream().filter(word -> !addsNothing(word)).toList();
                return words.is(label)
                    || words.is(String.join(" ", rest))
                    || rest.stream().allMatch(words::is);
              });
    }
  }

  private static boolean addsNothing(String word) {
    return Stream.of(HeadingWords.FILLER, HeadingWords.TEMPERATURE, HeadingWords.HUMIDITY)
        .anyMatch(words -> words.is(word));
  }

  private record Rule(
      String code,
      Role role,
      String reason,
      Predicate<Sensor> isNamed,
      BiPredicate<SensorRoles, Channel> readsSo) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "outdoors-name",
              Role.ROOM,
              "named as the open air",
              sensor -> sensor.mentions(HeadingWords.OUTDOORS),
              (all, channel) -> isWithin(channel, COLDEST_OUTDOORS)),
          new Rule(
              "surroundings-name",
              Role.ROOM,
              "named as the surroundings, and reads like them",
              sensor -> sensor.mentions(HeadingWords.SURROUNDINGS),
              SensorRoles::readsLikeARoom),
          new Rule(
              "room-name",
              Role.ROOM,
              "named as the room, and reads like one",
              sensor ->
                  sensor
                      .callOnly(HeadingWords.ROOM)
                      .anyMatch(label -> !NUMBERED.matcher(label).matches()),
              SensorRoles::readsLikeARoom),
          new Rule(
              "process-name",
              Role.PROCESS,
              "named as the equipment's own",
              sensor -> sensor.callOnly(HeadingWords.PROCESS).findAny().isPresent(),
              (all, channel) -> true));

  private final List<Sensor> sensors;

  /** The temperatures that no rule names. */
  private final List<Channel> plain;

  private SensorRoles(List<Sensor> sensors) {
    this.sensors = sensors;
    plain =
        sensors.stream()
            .filter(
                sensor ->
                    isOpen(sensor.channel)
                        ? named(sensor).isEmpty()
                        : sensor.channel.meaning().role() == Role.TEST)
            .map(Sensor::channel)
            .filter(channel -> channel.meaning().measures(Quantity.TEMPERATURE))
            .toList();
  }

  /**
   * The channels in their order, each in its role.
   *
   * @param labels what else the headings call the channel at an index
   */
  public static List<Channel> settle(List<Channel> channels, IntFunction<List<String>> labels) {
    List<Sensor> sensors = new ArrayList<>();
    for (Channel channel : channels) {
      List<String> all = new ArrayList<>(labels.apply(sensors.size()));
      all.add(channel.name());
      TAG.matcher(channel.heading()).results().forEach(tag -> all.add(tag.group(1)));
      sensors.add(new Sensor(channel, all));
    }
    return sensors.stream().map(new SensorRoles(sensors)::inItsRole).toList();
  }

  /** In the role that the user gives it, if that is what they give. */
  public static Channel asGiven(Channel channel, @Nullable ColumnUse use) {
    Role role =
        use == ColumnUse.TEST
            ? Role.TEST
            : use == ColumnUse.PROCESS ? Role.PROCESS : use == ColumnUse.ROOM ? Role.ROOM : null;
    return role == null || channel.meaning().quantity() == Quantity.OTHER
        ? channel
        : in(channel, role, Basis.GIVEN, "given", "as given");
  }

  private static boolean isOpen(Channel channel) {
    Meaning meaning = channel.meaning();
    return meaning.role() == Role.TEST
        && meaning.quantity() != Quantity.PRESSURE
        && (meaning.basis() != Basis.GIVEN || meaning.rule().equals(Channels.GIVEN_UNIT));
  }

  private static Optional<Rule> named(Sensor sensor) {
    return RULES.stream().filter(rule -> rule.isNamed.test(sensor)).findFirst();
  }

  private Channel inItsRole(Sensor sensor) {
    Channel channel = sensor.channel;
    Rule rule = isOpen(channel) && !plain.isEmpty() ? named(sensor).orElse(null) : null;
    if (rule == null || isOneOfASeries(channel)) {
      return channel;
    }
    return rule.readsSo.test(this, channel)
        ? in(channel, rule.role, Basis.GUESSED, rule.code, rule.reason)
        : in(
            channel,
            Role.TEST,
            Basis.GUESSED,
            "unlike-a-room",
            "named as the room, but does not read like one");
  }

  /** "PV1" to "PV9" beside one "Reference" are the survey's sensors. */
  private boolean isOneOfASeries(Channel channel) {
    String words = HeadingWords.plain(channel.name());
    return sensors.stream()
            .filter(each -> named(each).isPresent())
            .filter(each -> HeadingWords.plain(each.channel.name()).equals(words))
            .count()
        > plain.size();
  }

  private boolean readsLikeARoom(Channel channel) {
    double mean = celsius(channel).getAverage();
    return isWithin(channel, COLDEST_INDOORS)
        || (isWithin(channel, COLDEST_OUTDOORS)
            && plain.stream()
                .allMatch(other -> Math.abs(celsius(other).getAverage() - mean) > APART_K));
  }

  private static boolean isWithin(Channel channel, double coldest) {
    if (channel.meaning().quantity() != Quantity.TEMPERATURE) {
      return true;
    }
    DoubleSummaryStatistics range = celsius(channel);
    return range.getMin() >= coldest && range.getMax() <= HOTTEST_AIR;
  }

  private static DoubleSummaryStatistics celsius(Channel channel) {
    TemperatureUnit unit = channel.unit().temperature().orElse(TemperatureUnit.C);
    return channel.values().valid().map(unit::toCelsius).summaryStatistics();
  }

  private static Channel in(Channel channel, Role role, Basis basis, String rule, String reason) {
    Meaning was = channel.meaning();
    return channel.withMeaning(
        new Meaning(was.quantity(), role, basis, rule, reason, was.statedUnit()));
  }
}

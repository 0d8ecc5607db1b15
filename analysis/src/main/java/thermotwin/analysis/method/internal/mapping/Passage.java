package thermotwin.analysis.method.internal.mapping;

import java.util.List;
import java.util.Optional;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * The scans at one end of a stage in which sensors are on their way between the range and somewhere
 * else. It is followed from that end inwards, so a departure is an approach in reverse. A sensor's
 * passage is explained only while it:
 *
 * <ol>
 *   <li>is on the side from which it should come;
 *   <li>waits in the room, or keeps moving towards the range;
 *   <li>does not lag far behind the others, unless it came from the room;
 *   <li>stays in range once it has got there, but for some hovering at the limit.
 * </ol>
 *
 * Judging starts where the first sensor breaks one of these rules, or else when all are in range.
 */
final class Passage {
  /** How one sensor's passage ends: in range, or where it is no longer explained. */
  private record End(int scan, boolean arrived, int side) {}

  private final Stage stage;
  private final Band range;
  private final int edge;
  private final int bound;
  private final int step;
  private final int side;
  private final Pace pace;
  private final Optional<MappingRoom> room;
  private final double settlingS;

  /** When the median of the sensors is first in range, in seconds from the edge. */
  private final double entryS;

  /**
   * What counts as moving on, in the unit of the readings.
   *
   * @param progress the least that it must gain in {@code dwellS}, or in {@code fromRoomS} if it
   *     came from the room
   * @param setback the most that it may lose, unless it came from the room
   * @param hover how near the limit it stays while noise may take it over again
   * @param nearS the longest passage that starts within the range's width of it
   */
  record Pace(
      double progress,
      double setback,
      double dwellS,
      double fromRoomS,
      double nearS,
      double hover) {}

  private Passage(
      Study within,
      Band range,
      int step,
      int side,
      Pace pace,
      Optional<MappingRoom> room,
      RuleBook rules) {
    this.stage = within.stage();
    this.range = range;
    this.edge = step > 0 ? within.first() : within.last();
    this.bound = step > 0 ? within.last() + 1 : within.first() - 1;
    this.step = step;
    this.side = side;
    this.pace = pace;
    this.room = room;
    this.settlingS = 60 * rules.value("settling_min");
    int entry = edge;
    while (entry != bound && !isIn(stage.level().get(entry))) {
      entry += step;
    }
    this.entryS = entry == bound ? Double.POSITIVE_INFINITY : sinceS(edge, entry);
  }

  /** The first scan to be judged, after loggers or an area have come from room temperature. */
  static int approach(Study within, Band range, MappingRoom room, RuleBook rules) {
    Pace pace = pace(within, "start_min", true, rules);
    return new Passage(within, range, 1, room.side(), pace, Optional.of(room), rules).end();
  }

  /** The first scan to be judged for {@code step} +1, or the last for −1, beside a set-point. */
  static int transition(Study within, Band range, int step, RuleBook rules) {
    int side = step > 0 ? within.stage().sideOfPrevious() : within.stage().sideOfNext();
    Pace pace = pace(within, "transition_min", false, rules);
    return new Passage(within, range, step, side, pace, Optional.empty(), rules).end();
  }

  /** As {@link #transition} for humidity, which may come from either side. */
  static int ofHumidity(Study within, Band range, int step, RuleBook rules) {
    RuleBook.Row rule = rules.row("humidity_passage");
    double dwellS = 60 * rule.get("dwell_min");
    Pace pace =
        new Pace(
            rule.get("progress_rh"),
            rule.get("setback_rh"),
            dwellS,
            dwellS,
            Double.POSITIVE_INFINITY,
            rule.get("hover_rh"));
    int edge = step > 0 ? within.first() : within.last();
    int end = new Passage(within, range, step, 0, pace, Optional.empty(), rules).end();
    double takenS = Math.abs(within.stage().timeS(end) - within.stage().timeS(edge));
    return takenS <= 60 * rule.get("longest_min") ? end : edge;
  }

  private static Pace pace(Study within, String dwell, boolean atStart, RuleBook rules) {
    RuleBook.Row rule = rules.row("passage");
    TemperatureUnit unit = within.stage().plan().unit();
    return new Pace(
        unit.fromKelvinDifference(rule.get("progress_k")),
        atStart ? unit.fromKelvinDifference(rule.get("setback_k")) : Double.POSITIVE_INFINITY,
        60 * rule.get(dwell),
        60 * rule.get("from_room_min"),
        atStart ? 60 * rule.get("near_min") : Double.POSITIVE_INFINITY,
        unit.fromKelvinDifference(rule.get("hover_k")));
  }

  private int end() {
    List<MeasuredChannel> sensors = stage.scanned();
    List<End> ends = sensors.stream().map(this::follow).toList();
    int latest = edge;
    for (int i = 0; i < sensors.size(); i++) {
      int settled = pastHovering(sensors.get(i), ends.get(i));
      latest = isBefore(latest, settled) ? settled : latest;
    }
    int start = latest;
    for (int scan = latest; scan != bound && sinceS(latest, scan) <= settlingS; scan += step) {
      if (latest == edge || stage.allWithin(range, scan)) {
        start = scan;
        break;
      }
    }
    for (int i = 0; i < sensors.size(); i++) {
      start = firstOffence(sensors.get(i), ends.get(i), start);
    }
    return start;
  }

  private End follow(MeasuredChannel sensor) {
    int from = edge;
    while (from != bound && Double.isNaN(sensor.at(from))) {
      from += step;
    }
    int comesFrom = from == bound ? 0 : range.sideOf(sensor.at(from));
    if (comesFrom == 0 || comesFrom * side < 0) {
      return new End(comesFrom == 0 ? edge : from, comesFrom == 0, 0);
    }
    boolean fromRoom = isInRoom(sensor.at(from));
    boolean near = range.widenedBy(range.width()).sideOf(sensor.at(from)) == 0;
    double longestS = Math.min(entryS + settlingS, near ? pace.nearS() : Double.POSITIVE_INFINITY);
    int moved = from;
    for (int scan = from; scan != bound; scan += step) {
      double reading = sensor.at(scan);
      double gained = comesFrom * (sensor.at(moved) - reading);
      if (!fromRoom && sinceS(edge, scan) > longestS) {
        break;
      } else if (isIn(reading) || range.sideOf(reading) == -comesFrom) {
        return new End(scan, isIn(reading), comesFrom);
      } else if (gained >= pace.progress()
          || (fromRoom && isInRoom(reading) && sinceS(edge, scan) <= entryS + settlingS)) {
        moved = scan;
      } else if (sinceS(moved, scan) > (fromRoom ? pace.fromRoomS() : pace.dwellS())
          || (!fromRoom && -gained > pace.setback())) {
        return new End(moved, false, comesFrom);
      }
    }
    return new End(from, false, comesFrom);
  }

  /** The last crossing into the range, while a sensor that has arrived stays at the limit. */
  private int pastHovering(MeasuredChannel sensor, End end) {
    int crossing = end.scan();
    if (!end.arrived() || end.side() == 0) {
      return crossing;
    }
    Band atLimit =
        new Band(range.limit(end.side()), range.limit(end.side())).widenedBy(pace.hover());
    boolean out = false;
    for (int scan = end.scan();
        scan != bound && sinceS(end.scan(), scan) <= settlingS;
        scan += step) {
      crossing = out && isIn(sensor.at(scan)) ? scan : crossing;
      out = range.sideOf(sensor.at(scan)) != 0;
      if (atLimit.sideOf(sensor.at(scan)) != 0) {
        break;
      }
    }
    return crossing;
  }

  /** Where a sensor that has arrived is out of range again; {@code start} if not before that. */
  private int firstOffence(MeasuredChannel sensor, End end, int start) {
    for (int scan = end.scan(); isBefore(scan, start); scan += step) {
      int now = range.sideOf(sensor.at(scan));
      boolean hovers = now == end.side() && sinceS(end.scan(), scan) <= settlingS;
      if (!end.arrived() || (now != 0 && !hovers)) {
        return scan;
      }
    }
    return start;
  }

  private boolean isIn(double reading) {
    return !Double.isNaN(reading) && range.sideOf(reading) == 0;
  }

  private boolean isInRoom(double reading) {
    return room.filter(around -> around.has(reading)).isPresent();
  }

  private boolean isBefore(int scan, int other) {
    return step * (other - scan) > 0;
  }

  private double sinceS(int earlier, int later) {
    return step * (stage.timeS(later) - stage.timeS(earlier));
  }
}

package thermotwin.analysis.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds shelves of every length, by shape alone: no threshold has a unit, so a temperature, a
 * photocurrent and a resistance are treated alike.
 */
final class ShelfFinder {
  static final int FEWEST_READINGS = 12;

  /** How many times the range of a level stretch its walls must be high. */
  private static final double CONTRAST = 5;

  private static final double LEAST_WALL_IN_NOISE = 15;

  /** Below this part of the reading (0.5 K at 1500 °C), a wall is the furnace's wander. */
  private static final double LEAST_RELATIVE_WALL = 3e-4;

  /** A wall, and the index at which it has nearly its full height. */
  private record Wall(double height, int top) {}

  private final Trace trace;

  private ShelfFinder(Trace trace) {
    this.trace = trace;
  }

  /** In order of time. A shelf may lie within another, as a melt does within a whole cycle. */
  static List<Shelf> find(Trace trace) {
    ShelfFinder finder = new ShelfFinder(trace);
    List<Shelf> shelves = new ArrayList<>();
    for (int length = trace.size(); length >= 8; length = length * 3 / 4) {
      for (int from = 1; from + length <= trace.size(); from += Math.max(1, length / 6)) {
        Shelf shelf = finder.around(from, from + length, shelves);
        if (shelf != null && shelves.stream().noneMatch(other -> same(shelf, other))) {
          shelves.add(shelf);
        }
      }
    }
    shelves.sort(Comparator.comparingInt(Shelf::start));
    return shelves;
  }

  private static boolean same(Shelf one, Shelf other) {
    return one.overlap(other) > 0.6 * Math.max(one.length(), other.length());
  }

  /** The shelf of which a stretch is the level core, unless there is none or it is known. */
  private @Nullable Shelf around(int from, int to, List<Shelf> known) {
    int length = to - from;
    int centre = (from + to) / 2;
    double level = trace.mean(centre, length);
    double least = leastWall(from, to);
    int width = Math.max(1, length / 16);
    Wall before = wall(from, -1, 2 * length, width, level, least);
    if (before.height() == 0) {
      return null;
    }
    Wall after = wall(to - 1, 1, 2 * length, width, level, least);
    if ((after.height() == 0 && to + length / 4 < trace.size())
        || known.stream().anyMatch(shelf -> shelf.covers(from, to))) {
      return null;
    }
    // The knees depend on how far one looks, so look in proportion to the shelf until they settle.
    int start = from;
    int end = to;
    for (int pass = 0; pass < 10; pass++) {
      start = knee(centre, before, width);
      end = after.height() == 0 ? trace.size() - 1 : knee(centre, after, width);
      int quarter = (end - start) / 4;
      if (quarter < 2) {
        return null;
      }
      centre = (start + end) / 2;
      level = trace.mean(centre, 2 * quarter);
      least = leastWall(centre - quarter, centre + quarter);
      width = Math.max(1, quarter / 15);
      before = wall(centre - quarter, -1, 3 * quarter, width, level, least);
      after = wall(centre + quarter, 1, 3 * quarter, width, level, least);
      if (before.height() == 0 || (after.height() == 0 && end + quarter < trace.size())) {
        return null;
      }
    }
    Shelf shelf =
        new Shelf(
            steep(start, -1, end - start, before),
            after.height() == 0 ? end : steep(end, 1, end - start, after),
            before.height(),
            after.height());
    return shelf.length() >= FEWEST_READINGS ? shelf : null;
  }

  private double leastWall(int from, int to) {
    return Math.max(
        Math.max(CONTRAST * trace.range(from, to), LEAST_WALL_IN_NOISE * trace.noise(from, to)),
        LEAST_RELATIVE_WALL * Math.abs(trace.mean((from + to) / 2, to - from)) + Double.MIN_NORMAL);
  }

  /** Walks outward until the trace, having left the level by {@code least}, turns back. */
  private Wall wall(int origin, int direction, int reach, int width, double level, double least) {
    double height = 0;
    int steps = 0;
    for (int i = origin;
        Math.abs(i - origin) <= reach && i >= 0 && i < trace.size();
        i += direction * width) {
      double offset = trace.mean(i, width) - level;
      if (Math.abs(height) >= least && offset / height < 0.7) {
        break;
      }
      height = Math.abs(offset) > Math.abs(height) ? offset : height;
    }
    if (Math.abs(height) < least) {
      return new Wall(0, origin);
    }
    while ((trace.mean(origin + direction * width * steps, width) - level) / height < 0.9) {
      steps++;
    }
    return new Wall(height, origin + direction * width * steps);
  }

  /** Where the trace lies furthest inside the chord from the shelf's centre to the wall's top. */
  private int knee(int centre, Wall wall, int width) {
    double level = trace.mean(centre, width);
    double height = trace.mean(wall.top(), width) - level;
    int distance = Math.abs(wall.top() - centre);
    int direction = wall.top() > centre ? 1 : -1;
    int knee = centre;
    double deepest = 0;
    for (int step = 1; step < distance; step += Math.max(1, width / 4)) {
      int i = centre + direction * step;
      double depth = (double) step / distance - (trace.mean(i, width) - level) / height;
      if (depth > deepest) {
        deepest = depth;
        knee = i;
      }
    }
    return knee;
  }

  /**
   * Goes on from a knee to where the slope is half its nearby peak. The peak itself is no good as
   * an end: on a steady ramp, noise decides where it falls.
   */
  private int steep(int knee, int direction, int length, Wall wall) {
    int width = Math.max(1, length / 60);
    int reach = Math.min(length / 5, Math.abs(wall.top() - knee));
    double[] slopes = new double[reach + 1];
    for (int step = 0; step <= reach; step++) {
      int i = clamp(knee + direction * step);
      double rise = trace.mean(clamp(i + direction * width), width) - trace.mean(i, width);
      slopes[step] = rise / wall.height();
    }
    double half = StatUtils.max(slopes) / 2;
    int step = 0;
    while (step < reach && slopes[step] < half) {
      step++;
    }
    return clamp(knee + direction * step);
  }

  private int clamp(int index) {
    return Math.max(0, Math.min(trace.size() - 1, index));
  }
}

package thermotwin.analysis.method.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A log and its plan under construction. Temperatures are in °C until it is written out. */
final class MadeLog {
  static final double ROOM_C = 22;

  final SplittableRandom random;
  final TemperatureUnit unit;
  final Map<String, double[]> temperatures = new LinkedHashMap<>();
  final Map<String, double[]> others = new LinkedHashMap<>();
  final StringBuilder plan = new StringBuilder();
  double[] timesS = {};

  /** In the log's unit. */
  double resolution = 0.1;

  MadeLog(SplittableRandom random) {
    this.random = random;
    unit = random.nextInt(3) == 0 ? TemperatureUnit.F : TemperatureUnit.C;
    plan.append("unit: ").append(unit).append('\n');
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  double oneOf(double... values) {
    return values[random.nextInt(values.length)];
  }

  double sign() {
    return oneOf(-1, 1);
  }

  /** A temperature as the plan gives it. */
  double shown(double celsius) {
    return Math.rint(unit.fromCelsius(celsius) * 1e6) / 1e6;
  }

  double shownDifference(double kelvins) {
    return Math.rint((unit.fromCelsius(kelvins) - unit.fromCelsius(0)) * 1e6) / 1e6;
  }

  double[] sensor(int index) {
    return List.copyOf(temperatures.values()).get(index);
  }

  int scanAt(double timeS) {
    int found = Arrays.binarySearch(timesS, timeS);
    return Math.min(timesS.length - 1, found < 0 ? -found - 1 : found);
  }

  /** Adds a function of the seconds since {@code fromS} to a sensor's readings from then on. */
  void add(double[] readings, double fromS, DoubleUnaryOperator kelvins) {
    for (int scan = scanAt(fromS); scan < timesS.length; scan++) {
      readings[scan] += kelvins.applyAsDouble(Math.max(0, timesS[scan] - fromS));
    }
  }

  void fill(double[] readings, double fromS, double toS, double value) {
    Arrays.fill(readings, scanAt(fromS), scanAt(toS) + 1, value);
  }

  void freeze(double[] readings, double fromS, double toS) {
    fill(readings, fromS, toS, readings[scanAt(fromS)]);
  }

  void copy(int from, int to) {
    System.arraycopy(sensor(from), 0, sensor(to), 0, timesS.length);
  }

  /** Takes out the rows between two times. */
  void drop(double fromS, double toS) {
    int[] kept =
        IntStream.range(0, timesS.length)
            .filter(i -> timesS[i] < fromS || timesS[i] > toS)
            .toArray();
    UnaryOperator<double[]> thinned = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    temperatures.replaceAll((name, readings) -> thinned.apply(readings));
    others.replaceAll((name, readings) -> thinned.apply(readings));
    timesS = thinned.apply(timesS);
  }

  /** As a logger would export it, so that the reader's choices are tried too. */
  String csv() {
    StringBuilder csv = new StringBuilder("Time (s)");
    temperatures
        .keySet()
        .forEach(
            name -> csv.append(',').append(name).append(" (").append(unit.symbol()).append(')'));
    others.keySet().forEach(name -> csv.append(',').append(name));
    for (int scan = 0; scan < timesS.length; scan++) {
      csv.append('\n').append(timesS[scan] - timesS[0]);
      for (double[] readings : temperatures.values()) {
        csv.append(',').append(cell(unit.fromCelsius(readings[scan]), resolution));
      }
      for (double[] readings : others.values()) {
        csv.append(',').append(cell(readings[scan], 0.001));
      }
    }
    return csv.append('\n').toString();
  }

  private static String cell(double value, double step) {
    return Double.isNaN(value)
        ? ""
        : Double.toString(Math.round(Math.round(value / step) * step * 1000) / 1000.0);
  }
}

package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.Conversion;

/**
 * The calibration certificate of a sensor, a wire reel or a logger. A correction is added to the
 * reading; an error is its negative.
 */
public record Certificate(
    @Nullable String number,
    @Nullable String issuer,
    @Nullable LocalDate date,
    @JsonPropertyDescription("The last day on which it may be used.") @Nullable LocalDate due,
    @JsonPropertyDescription(
            "[temperature, correction] pairs; a correction is added to the reading.")
        List<Point> corrections,
    @JsonPropertyDescription(
            "[temperature, error] pairs, for a certificate that states reading minus true value.")
        List<Point> errors,
    @JsonPropertyDescription("A CSV or xlsx table in place of the pairs, relative to the plan.")
        @Nullable String file,
    @JsonPropertyDescription(
            "For a wire reel: its other end, with the same sign and temperatures. The mean of both ends is used.")
        List<Point> otherEnd,
    @JsonPropertyDescription("For a wire reel: its length.") @Nullable Double lengthM,
    @JsonPropertyDescription("Its expanded uncertainty.") @Nullable Double expanded,
    @JsonProperty(defaultValue = "2") double k,
    @JsonPropertyDescription(
            "For a channel logged in volts or ohms: how they become a temperature.")
        @Nullable Conversion conversion) {

  /** One calibration point. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Point(double temperature, double value) {}

  /** How a value between two points is found. */
  public enum Lookup {
    LINEAR,
    NEAREST
  }

  public Certificate {
    corrections = sorted("corrections", corrections);
    errors = sorted("errors", errors);
    otherEnd = sorted("other_end", otherEnd);
    Require.that(
        corrections.isEmpty() || errors.isEmpty(), "errors and corrections exclude each other");
    Require.that(
        file == null || (corrections.isEmpty() && errors.isEmpty() && otherEnd.isEmpty()),
        "file stands in place of corrections, errors and other_end");
    Require.that(
        otherEnd.isEmpty()
            || temperatures(otherEnd).equals(temperatures(errors.isEmpty() ? corrections : errors)),
        "other_end must have the same temperatures as the first end");
    Require.that(
        date == null || due == null || !due.isBefore(date), "due is before the certificate's date");
    Require.positive("length_m", lengthM);
    Require.notNegative("expanded", expanded);
    Require.positive("k", k);
  }

  /** Whether it says anything about a reading. */
  public boolean calibrates() {
    return !corrections.isEmpty() || !errors.isEmpty() || conversion != null;
  }

  /** What to add to a reading, at each calibrated temperature: the mean of a reel's two ends. */
  public List<Point> table() {
    List<Point> given = errors.isEmpty() ? corrections : errors;
    double sign = errors.isEmpty() ? 1 : -1;
    List<Point> table = new ArrayList<>();
    for (int i = 0; i < given.size(); i++) {
      double value =
          otherEnd.isEmpty()
              ? given.get(i).value()
              : (given.get(i).value() + otherEnd.get(i).value()) / 2;
      table.add(new Point(given.get(i).temperature(), sign * value));
    }
    return table;
  }

  /** What to add to a reading; empty outside the calibrated range, which is never extrapolated. */
  public OptionalDouble correctionAt(double temperature, Lookup lookup) {
    List<Point> table = table();
    for (int i = 0; i < table.size(); i++) {
      Point upper = table.get(i);
      if (Math.abs(upper.temperature() - temperature) < 1e-9) {
        return OptionalDouble.of(upper.value());
      } else if (i > 0
          && table.get(i - 1).temperature() < temperature
          && temperature < upper.temperature()) {
        Point lower = table.get(i - 1);
        double share =
            (temperature - lower.temperature()) / (upper.temperature() - lower.temperature());
        return OptionalDouble.of(
            lookup == Lookup.LINEAR
                ? lower.value() + share * (upper.value() - lower.value())
                : share <= 0.5 ? lower.value() : upper.value());
      }
    }
    return OptionalDouble.empty();
  }

  /** The largest difference between a reel's two ends; empty if only one was calibrated. */
  public OptionalDouble endToEnd() {
    List<Point> given = errors.isEmpty() ? corrections : errors;
    return IntStream.range(0, otherEnd.size())
        .mapToDouble(i -> Math.abs(given.get(i).value() - otherEnd.get(i).value()))
        .max();
  }

  private static List<Point> sorted(String key, List<Point> points) {
    Require.that(
        new HashSet<>(temperatures(points)).size() == points.size(),
        key + " has the same temperature twice");
    return points.stream().sorted(Comparator.comparingDouble(Point::temperature)).toList();
  }

  private static List<Double> temperatures(List<Point> points) {
    return points.stream().map(Point::temperature).toList();
  }
}

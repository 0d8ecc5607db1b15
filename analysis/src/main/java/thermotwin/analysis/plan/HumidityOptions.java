package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.uncertainty.BudgetSettings;

/** The limits and sensors of a mapping's relative humidity. Every figure is in %RH. */
public record HumidityOptions(
    @JsonPropertyDescription("One for all the plan's temperatures, or one for each.")
        @Quantity(Quantity.Kind.PERCENT)
        List<Double> setpoints,
    @JsonPropertyDescription("How far a reading may lie from its set-point: ± this.")
        @Quantity(value = Quantity.Kind.PERCENT, plusMinus = true)
        @Nullable Double tolerance,
    @JsonPropertyDescription("An upper limit alone, in place of set-points and tolerance.")
        @Quantity(Quantity.Kind.PERCENT)
        @Nullable Double max,
    @JsonPropertyDescription("The sensors; every column in %RH if left out.") List<Sensor> channels,
    @JsonPropertyDescription("By the name that the sensors refer to.")
        Map<String, Calibration> certificates,
    @JsonPropertyDescription("The step of the sensors' indication.")
        @Quantity(Quantity.Kind.PERCENT)
        @Nullable Double resolution,
    @JsonProperty(defaultValue = "{}") BudgetSettings budget) {
  private static final double SATURATED = 100;
  private static final int MOST_SENSORS = 500;

  /** One humidity sensor. */
  public record Sensor(
      @JsonPropertyDescription("Its heading in a log, or an auxiliary channel of the plan.")
          String name,
      @JsonPropertyDescription("The name of its entry under the humidity's 'certificates'.")
          @Nullable String certificate,
      @JsonPropertyDescription("Its readings in the log are corrected already.")
          @JsonProperty(defaultValue = "false")
          boolean corrected) {
    public Sensor {
      Require.that(
          !name.isBlank()
              && name.length() <= Names.LONGEST_CHANNEL
              && name.chars().noneMatch(Character::isISOControl),
          "name",
          "must be one line of 1 to {most} characters",
          Names.LONGEST_CHANNEL);
      Require.that(
          !corrected || certificate == null, "corrected", "and `certificate` exclude each other");
    }
  }

  /**
   * A humidity sensor's certificate. A correction is added to the reading; an error is its
   * negative.
   */
  public record Calibration(
      @Nullable String number,
      @Nullable String issuer,
      @Nullable LocalDate date,
      @JsonPropertyDescription("The last day on which it may be used.") @Nullable LocalDate due,
      @JsonPropertyDescription("[humidity, correction] pairs.") List<Point> corrections,
      @JsonPropertyDescription("[humidity, error] pairs.") List<Point> errors,
      @JsonPropertyDescription("Its expanded uncertainty.") @Quantity(Quantity.Kind.PERCENT)
          @Nullable Double expanded,
      @JsonProperty(defaultValue = "2") double k) {
    public Calibration {
      corrections = List.copyOf(corrections);
      errors = List.copyOf(errors);
      Require.that(
          corrections.isEmpty() != errors.isEmpty(), "", "needs either `corrections` or `errors`");
      List<Point> table = errors.isEmpty() ? corrections : errors;
      Require.that(
          table.stream().map(Point::humidity).distinct().count() == table.size(),
          "",
          "has the same humidity twice");
      Require.that(
          date == null || due == null || !due.isBefore(date),
          "due",
          "is before the certificate's date");
      Require.notNegative("expanded", expanded);
      Require.positive("k", k);
    }
  }

  /** One calibration point. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Point(double humidity, double value) {}

  public HumidityOptions {
    setpoints = List.copyOf(setpoints);
    channels = List.copyOf(channels);
    certificates = Collections.unmodifiableMap(new LinkedHashMap<>(certificates));
    Require.that(
        max == null
            ? !setpoints.isEmpty() && tolerance != null
            : setpoints.isEmpty() && tolerance == null,
        "",
        "needs `setpoints` with a `tolerance`, or else `max`");
    setpoints.forEach(setpoint -> Require.between("setpoints", setpoint, 0, SATURATED));
    Require.positive("tolerance", tolerance);
    Require.between("max", max, 0, SATURATED);
    Require.positive("resolution", resolution);
    Require.atMost("channels", channels.size(), MOST_SENSORS);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < channels.size(); i++) {
      Sensor sensor = channels.get(i);
      String key = "channels[" + i + "]";
      Require.that(
          names.add(Names.fold(sensor.name())),
          key + ".name",
          "'{name}' is used twice",
          sensor.name());
      Require.that(
          sensor.certificate() == null || certificates.containsKey(sensor.certificate()),
          key + ".certificate",
          "names '{name}', which is not among the humidity's certificates",
          String.valueOf(sensor.certificate()));
    }
  }

  /** The limits at the plan's set-point of this index. */
  public Band range(int index) {
    return tolerance == null
        ? new Band(0, nominal(index))
        : new Band(nominal(index) - tolerance, nominal(index) + tolerance);
  }

  /** The humidity at which corrections are taken: the set-point, or else the upper limit. */
  public double nominal(int index) {
    return max != null ? max : setpoints.get(Math.min(index, setpoints.size() - 1));
  }
}

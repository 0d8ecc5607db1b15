package thermotwin.scenarios.world;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.ChannelLabels;
import thermotwin.analysis.method.internal.Corrections;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.twin.Draw;
import thermotwin.twin.ErrorSource;
import thermotwin.twin.internal.Redraw;
import thermotwin.twin.internal.TrueErrors;
import thermotwin.twin.spec.Pt100Sensor;
import thermotwin.twin.spec.Reel;
import thermotwin.twin.spec.Scatter;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/**
 * Plays the calibration laboratory. Each certificate keeps its temperatures, sign convention and
 * stated uncertainty, and gets the twin's true errors plus one calibration error, which all its
 * points share as they share the laboratory's standard.
 */
final class Certificates {
  private final Plan plan;
  private final TwinSpec twin;
  private final Redraw draw;

  Certificates(Plan plan, TwinSpec twin, Draw draw) {
    this.plan = plan;
    this.twin = twin;
    this.draw = new Redraw(draw.seed(), draw.trial(), draw.sources());
  }

  /**
   * Takes the error found at the set-points out of the logger's junction. The calibration error
   * stays, so corrected readings are as good as before.
   */
  static TwinSpec adjustLogger(Plan found, TwinSpec twin) {
    PlannedChannel test = Locations.tests(found.channels()).get(0);
    double correction =
        found.setpoints().stream()
            .mapToDouble(setpoint -> Corrections.loggerCorrection(found, test, setpoint.value()))
            .average()
            .orElse(0);
    double junctionK =
        twin.logger().junctionErrorK() + correction / found.unit().fromKelvinDifference(1);
    return Records.with(
        twin,
        "logger",
        Records.with(twin.logger(), "junction_error_k", Math.max(-20, Math.min(20, junctionK))));
  }

  Plan issue() {
    Map<String, Certificate> issued = new LinkedHashMap<>();
    plan.certificates()
        .forEach(
            (name, old) ->
                issued.put(
                    name,
                    old.channels().isEmpty()
                        ? issue(name, old, channel -> true)
                        : issueParts(name, old)));
    return Records.with(plan, "certificates", issued);
  }

  private Certificate issueParts(String name, Certificate old) {
    Map<String, Certificate.Part> parts = new LinkedHashMap<>();
    old.parts()
        .forEach(
            (label, part) -> {
              Certificate issued =
                  issue(
                      name,
                      part,
                      channel ->
                          ChannelLabels.of(
                                  old.channels().keySet(), channel.name(), channel.channel())
                              .contains(label));
              parts.put(label, issued.asPart());
            });
    return Records.with(old, "channels", parts);
  }

  private Certificate issue(String name, Certificate old, Predicate<PlannedChannel> covered) {
    Scatter scatter = twin.scatter();
    List<Sensor.Contact> sensors =
        wired(covered.and(channel -> name.equals(channel.certificate())));
    if (sensors.isEmpty()) {
      List<Sensor.Contact> read =
          wired(covered.and(channel -> name.equals(loggerCertificate(channel))));
      if (read.isEmpty()) {
        return old;
      }
      DoubleUnaryOperator error = t -> TrueErrors.loggerErrorK(twin, read.get(0), t);
      return filled(
          old,
          error,
          error,
          scatter.loggerCalibrationK(),
          draw.normal(ErrorSource.LOGGER_CALIBRATION, name));
    }
    Sensor.Contact first = sensors.get(0);
    double luck = draw.normal(ErrorSource.SENSOR_CALIBRATION, name);
    if (first instanceof ThermocoupleSensor couple
        && (sensors.size() > 1 || !old.otherEnd().isEmpty())) {
      Reel reel = twin.reelOf(couple);
      double firstM = old.otherEnd().isEmpty() ? reel.lengthM() / 2 : 0;
      return filled(
          old,
          t -> reel.errorK(t, firstM),
          t -> reel.errorK(t, reel.lengthM()),
          scatter.wireCalibrationK(),
          luck);
    }
    DoubleUnaryOperator error = t -> TrueErrors.sensorErrorK(twin, first, t);
    return filled(
        old,
        error,
        error,
        first instanceof Pt100Sensor ? scatter.pt100CalibrationK() : scatter.wireCalibrationK(),
        luck);
  }

  private Certificate filled(
      Certificate old,
      DoubleUnaryOperator errorK,
      DoubleUnaryOperator otherEndK,
      double standardK,
      double luck) {
    boolean statesErrors = !old.errors().isEmpty();
    double sign = statesErrors ? 1 : -1;
    List<Certificate.Point> given = statesErrors ? old.errors() : old.corrections();
    Certificate issued =
        Records.with(
            old,
            statesErrors ? "errors" : "corrections",
            points(given, errorK, standardK * luck, sign));
    if (!old.otherEnd().isEmpty()) {
      issued = Records.with(issued, "other_end", points(given, otherEndK, standardK * luck, sign));
    }
    return old.expanded() != null
        ? issued
        : Records.with(issued, "expanded", old.k() * standardK * degreesPerKelvin());
  }

  private List<Certificate.Point> points(
      List<Certificate.Point> at,
      DoubleUnaryOperator errorK,
      double calibrationErrorK,
      double sign) {
    List<Certificate.Point> points = new ArrayList<>();
    for (Certificate.Point point : at) {
      double foundK =
          errorK.applyAsDouble(plan.unit().toCelsius(point.temperature())) + calibrationErrorK;
      points.add(
          new Certificate.Point(
              point.temperature(), Math.round(sign * foundK * degreesPerKelvin() * 1000) / 1000.0));
    }
    return points;
  }

  private double degreesPerKelvin() {
    return plan.unit().fromKelvinDifference(1);
  }

  private @Nullable String loggerCertificate(PlannedChannel channel) {
    var logger = plan.instruments().get(channel.logger());
    return logger == null ? null : logger.certificate();
  }

  /** The twin's thermometers on some of the plan's channels, test sensors first. */
  private List<Sensor.Contact> wired(Predicate<PlannedChannel> wanted) {
    return plan.channels().stream()
        .filter(wanted)
        .sorted(Comparator.comparing(channel -> channel.role() != Role.TEST))
        .flatMap(channel -> Optional.ofNullable(channel.channel()).flatMap(twin::sensor).stream())
        .filter(Sensor.Contact.class::isInstance)
        .map(Sensor.Contact.class::cast)
        .toList();
  }
}

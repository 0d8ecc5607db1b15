package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.Conversion;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Turns the channels that are logged in volts or ohms into temperatures, by their certificates. */
final class Conversions {
  private Conversions() {}

  static Optional<Conversion> of(Plan plan, PlannedChannel channel) {
    return plan.certificateOf(channel).map(Certificate::conversion);
  }

  /** Refuses a raw temperature channel without a conversion, and a conversion that does not fit. */
  static void check(Plan plan) {
    for (PlannedChannel channel : plan.channels()) {
      Conversion conversion = of(plan, channel).orElse(null);
      SensorType type = channel.sensor();
      if (conversion != null) {
        SensorType needed = conversion.takesVolts() ? SensorType.VOLTS : SensorType.OHMS;
        if (type != needed) {
          throw InputError.of(
                  "wrong-sensor",
                  "'{name}' is converted by its certificate, so it needs sensor: {type}",
                  channel.name(),
                  Scalars.spelling(needed))
              .under("channels")
              .exception();
        }
        junctionOf(plan, conversion).ifPresent(junction -> checkJunction(plan, junction));
      } else if (type != null && type.isRaw() && channel.role() != Role.AUXILIARY) {
        throw InputError.of(
                "no-conversion",
                "'{name}' is logged in {type}, but its certificate has no conversion",
                channel.name(),
                Scalars.spelling(type))
            .under("channels")
            .exception();
      }
    }
  }

  /** The probes, which are the plan's channels in order, with every conversion made. */
  static List<MeasuredChannel> apply(Plan plan, List<MeasuredChannel> raw) {
    List<MeasuredChannel> probes = new ArrayList<>(raw);
    // A junction's own sensor may need converting, so those with a logged junction come second.
    for (boolean withJunction : new boolean[] {false, true}) {
      for (int i = 0; i < probes.size(); i++) {
        Conversion conversion = of(plan, probes.get(i).channel()).orElse(null);
        if (conversion != null && junctionOf(plan, conversion).isPresent() == withJunction) {
          probes.set(i, converted(plan, probes.get(i), conversion, probes));
        }
      }
    }
    return probes;
  }

  private static MeasuredChannel converted(
      Plan plan, MeasuredChannel probe, Conversion conversion, List<MeasuredChannel> probes) {
    TemperatureUnit unit = plan.unit();
    PlannedChannel junction = junctionOf(plan, conversion).orElse(null);
    if (junction == null || !(conversion instanceof Conversion.Emf emf)) {
      return probe.withValues(
          probe.values().map(reading -> unit.fromCelsius(conversion.celsiusAt(reading))));
    }
    Series junctionValues = probes.get(plan.channels().indexOf(junction)).values();
    double[] values = probe.values().toArray();
    Arrays.setAll(
        values,
        scan ->
            unit.fromCelsius(
                emf.celsiusAt(values[scan], unit.toCelsius(junctionValues.get(scan)))));
    return probe.withValues(Series.of(values));
  }

  private static Optional<PlannedChannel> junctionOf(Plan plan, Conversion conversion) {
    String name = conversion instanceof Conversion.Emf emf ? emf.junctionChannel() : null;
    if (name == null) {
      return Optional.empty();
    }
    List<String> names = Locations.names(plan.channels());
    if (!names.contains(name)) {
      throw InputError.of(
              "unknown-name",
              "`junction_channel` names an {unknown}",
              Unknown.name("channel", name, names))
          .under("certificates")
          .exception();
    }
    return Optional.of(plan.channels().get(names.indexOf(name)));
  }

  private static void checkJunction(Plan plan, PlannedChannel junction) {
    Conversion own = of(plan, junction).orElse(null);
    SensorType type = junction.sensor();
    boolean temperature =
        own != null ? junctionOf(plan, own).isEmpty() : type == null || !type.isRaw();
    if (!temperature || junction.role() != Role.AUXILIARY) {
      throw InputError.of(
              "wrong-junction",
              "the junction '{name}' needs role: auxiliary, and a sensor that gives a temperature by itself",
              junction.name())
          .under("channels")
          .exception();
    }
  }
}

package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.internal.radiation.Realisation.Plateau;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.plan.RadiationOptions.Thermometer;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.uncertainty.DecisionRule;

/**
 * Refuses a plan for a radiation scale that could not be assessed, before hours are spent on it.
 */
final class PlanChecks {
  /** Below λ·T of this (nm·K), a thermometer has no signal to speak of. */
  private static final double DARK_NM_K = 4e5;

  private PlanChecks() {}

  static void check(Plan plan) {
    RadiationOptions options = plan.radiation();
    RadiationOptions.Prt prt = options.prt();
    require(
        !options.cells().isEmpty() && (prt != null || !options.thermometers().isEmpty()),
        "radiation",
        "radiation-scale needs a plan with cells, and thermometers or a prt;"
            + " 'thermotwin scenarios fixed-point-scale --copy DIR' gives one to start from");
    require(!plan.setpoints().isEmpty(), "setpoints", "radiation-scale needs the furnace's steps");
    require(plan.unit() == TemperatureUnit.C, "unit", "radiation-scale works in °C");
    require(
        plan.tolerance() == null && plan.decision().equals(DecisionRule.SIMPLE),
        "",
        "`tolerance` and `decision` do not apply to radiation-scale, which is judged by En");
    for (Cell cell : options.cells()) {
      String certificate = cell.certificate();
      if (certificate != null && !plan.certificates().containsKey(certificate)) {
        throw Unknown.error("certificate", certificate, plan.certificates().keySet())
            .under("radiation.cells")
            .exception();
      }
    }
    checkSteps(plan);
    if (prt != null) {
      requireSensor(plan, prt.channel(), SensorType.OHMS);
    }
    List<String> names = options.thermometers().stream().map(Thermometer::channel).toList();
    String reference = plan.referenceChannel();
    if (reference != null && !names.contains(reference)) {
      throw Unknown.error("thermometer", reference, names).under("reference_channel").exception();
    }
    try {
      List<ThermometerScale> nominal =
          options.thermometers().stream().map(one -> nominal(plan, one)).toList();
      for (RadiationOptions.Source source :
          Stream.of(options.blackbody(), options.userFurnace()).filter(Objects::nonNull).toList()) {
        double celsius = options.cells().get(options.cells().size() - 1).cavityCelsius();
        plan.budget()
            .evaluate(nominal.stream().map(one -> one.budgetAt(celsius, source, 0, 0)).toList());
      }
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).under("radiation").exception(e);
    }
  }

  /** A plateau can be told from the end of a step only if the step starts near it. */
  private static void checkSteps(Plan plan) {
    double from = Double.NEGATIVE_INFINITY;
    for (SetPoint setpoint : plan.setpoints()) {
      double to = setpoint.value();
      Cell cell = plan.radiation().cellAt(to).orElse(null);
      if (cell != null && (cell.cavityCelsius() - from) * (to - cell.cavityCelsius()) > 0) {
        require(
            Math.abs(to - from) <= 10 * Math.abs(to - cell.cavityCelsius()),
            "setpoints",
            "the step to {to} °C crosses the {cell} point from too far away; add a set-point just before it",
            to,
            cell.cell().symbol());
      }
      from = to;
    }
  }

  static PlannedChannel channel(Plan plan, String name) {
    return plan.channels().stream()
        .filter(channel -> channel.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Unknown.error(
                        "channel",
                        name,
                        plan.channels().stream().map(PlannedChannel::name).toList())
                    .under("radiation")
                    .exception());
  }

  /** The calibration that a thermometer true to its data sheet would get. */
  private static ThermometerScale nominal(Plan plan, Thermometer thermometer) {
    requireSensor(plan, thermometer.channel(), SensorType.VOLTS);
    String detector = thermometer.detectorChannel();
    if (detector != null) {
      SensorType type = channel(plan, detector).sensor();
      require(
          type == null || !type.isRaw(),
          "radiation",
          "the channel {name} must log a temperature",
          detector);
    }
    List<Realisation> realisations = new ArrayList<>();
    for (Cell cell : RadiationScale.scaleCells(plan.radiation())) {
      require(
          thermometer.band().centerNm() * TemperatureUnit.K.fromCelsius(cell.cavityCelsius())
              > DARK_NM_K,
          "radiation.cells",
          "{cell} is too cold for {thermometer}; list the scale's cells under `scale`",
          cell.cell().symbol(),
          thermometer.channel());
      double signal = thermometer.band().radianceAt(cell.cavityCelsius());
      realisations.add(new Realisation(cell, List.of(new Plateau(signal, 0, 0, 0, 0, 0))));
    }
    ThermometerScale calibration =
        ThermometerScale.of(
            Pyrometer.of(thermometer, Series.of(), Series.of(), null, plan.radiation()),
            realisations);
    Set<String> own =
        Set.of(
            "ambient",
            "ambient_slope",
            "dark",
            "nonlinearity",
            "stability",
            "size_of_source",
            "emissivity",
            "interpolation",
            "uniformity",
            "noise");
    for (String key : thermometer.inUse().keySet()) {
      require(
          !own.contains(key),
          "radiation.thermometers",
          "in_use.{term} is a term of the method's own; change it under `budget`",
          key);
    }
    return calibration;
  }

  private static void requireSensor(Plan plan, String name, SensorType wanted) {
    SensorType type = channel(plan, name).sensor();
    require(
        type == null || type == wanted,
        "radiation",
        "the channel {name} needs sensor: {type}",
        name,
        Scalars.spelling(wanted));
  }

  private static void require(boolean condition, String key, String template, Object... values) {
    if (!condition) {
      throw InputError.of("invalid-plan", template, values).under(key).exception();
    }
  }
}

package thermotwin.analysis.method.internal.steam;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.Tolerance;
import thermotwin.analysis.recording.Series;

/** The rule file's limits and formulas in a plan's unit. */
record SteamRules(Plan plan, RuleBook book) {
  static SteamRules of(Plan plan) {
    return new SteamRules(plan, RuleBook.open(plan));
  }

  Band band(SetPoint setpoint) {
    return plan.toleranceAt(setpoint)
        .map(tolerance -> band(setpoint.value(), tolerance))
        .orElseGet(
            () -> new Band(setpoint.value(), setpoint.value() + kelvin(book.value("band_k"))));
  }

  /** A bare tolerance on a sterilisation temperature of the table reaches upwards only. */
  private Band band(double setpoint, Tolerance tolerance) {
    Band band = tolerance.around(setpoint);
    double celsius = plan.unit().toCelsius(setpoint);
    return tolerance.plusMinus() != null
            && book.firstRow("hold", row -> Math.abs(celsius - row.get("from_c")) < 0.2).isPresent()
        ? new Band(setpoint, band.high())
        : band;
  }

  /** Between two temperatures of the table, the lower one's longer time applies. */
  double holdS(SetPoint setpoint) {
    Double minutes = plan.steam().agreedHoldMin();
    if (minutes == null) {
      double celsius = plan.unit().toCelsius(band(setpoint).low());
      minutes =
          book.firstRow("hold", row -> celsius >= row.get("from_c") - 1e-6)
              .orElseThrow(
                  () ->
                      InputError.ofKey(
                              "steam.agreed_hold_min",
                              "no-holding-time",
                              "is needed: the rules give no holding time for {low} {unit}, the lower limit of the band",
                              band(setpoint).low(),
                              plan.unit().symbol())
                          .exception())
              .get("hold_min");
    }
    return 60 * Math.max(minutes, Objects.requireNonNullElse(plan.holdMin(), 0.0));
  }

  /** The limit for the plan's chamber; for one of unknown size, the strictest. */
  double equilibrationS() {
    return equilibrationS(Objects.requireNonNullElse(plan.steam().chamberLitres(), 0.0));
  }

  /** The most that a chamber of unknown size could be allowed. */
  double laxestEquilibrationS() {
    return equilibrationS(Objects.requireNonNullElse(plan.steam().chamberLitres(), 1e6));
  }

  private double equilibrationS(double litres) {
    return book.rowForVolume("equilibration", litres).get("limit_s");
  }

  double spread() {
    return kelvin(book.value("spread_k"));
  }

  /** From here up, the chamber is near a set-point's band. */
  double near(SetPoint setpoint) {
    return band(setpoint).low() - kelvin(book.row("near").get("below_k"));
  }

  /** The least rise or fall that tells one heating from the next. */
  double swing() {
    return kelvin(book.value("swing_k"));
  }

  /** The chamber is vented once it is this cool. */
  double vented() {
    return Math.min(
        plan.unit().fromCelsius(book.row("pulse").get("pressurised_c")),
        plan.setpoints().stream().mapToDouble(SetPoint::value).min().orElseThrow() - swing());
  }

  /** The longest time from one heating of a cycle to the next. */
  double pauseS() {
    return book.row("pause").get("longest_s");
  }

  int cyclesRequired() {
    return Objects.requireNonNullElse(plan.steam().consecutiveCycles(), 1);
  }

  /** The rise in temperature that makes lethality ten times as fast. */
  double z() {
    return kelvin(book.row("f0").get("z_k"));
  }

  /** From an absolute pressure (kPa) to the temperature of saturated steam. */
  DoubleUnaryOperator saturation() {
    RuleBook.Row row = book.row("saturation");
    double a = row.get("a") - row.get("d");
    double b = row.get("b");
    double c = row.get("c");
    // An impossible pressure counts as the lowest there is, so that it fails and is not missing.
    return kpa ->
        plan.unit()
            .fromCelsius(a - b / (Math.log(Math.max(0.6, Math.min(22_000, kpa)) / 1000) - c));
  }

  /**
   * F0 = ∫ 10^((T − 121.1 °C)/z) dt in minutes, by trapezoids. Time without readings earns nothing.
   */
  double f0Min(Series timesS, Series values, double maxStepS) {
    RuleBook.Row row = book.row("f0");
    double reference = row.get("reference_c");
    double z = row.get("z_k");
    Series rates =
        values.map(value -> Math.pow(10, (plan.unit().toCelsius(value) - reference) / z));
    double seconds = 0;
    for (int scan = 1; scan < rates.size(); scan++) {
      double stepS = timesS.get(scan) - timesS.get(scan - 1);
      double rate = (rates.get(scan) + rates.get(scan - 1)) / 2;
      seconds += stepS <= maxStepS && !Double.isNaN(rate) ? rate * stepS : 0;
    }
    return values.valid().findAny().isEmpty() ? Double.NaN : seconds / 60;
  }

  double kelvin(double difference) {
    return plan.unit().fromKelvinDifference(difference);
  }
}

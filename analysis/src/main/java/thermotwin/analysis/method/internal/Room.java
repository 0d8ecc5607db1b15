package thermotwin.analysis.method.internal;

import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * Where equipment goes when it is switched off, and sensors when they are taken out.
 *
 * @param temperature the one nearest to the set-point that a room may have
 * @param side of the band; 0 if the room may be inside it, so that no cool-down can be seen
 */
record Room(StageTarget target, double temperature, int side) {

  static Room of(StageTarget target) {
    RuleBook.Row rule = target.rules().row("cool_down");
    TemperatureUnit unit = target.stage().plan().unit();
    double temperature =
        Math.max(
            unit.fromCelsius(rule.get("from_c")),
            Math.min(unit.fromCelsius(rule.get("to_c")), target.stage().setpoint().value()));
    return new Room(target, temperature, target.band().sideOf(temperature));
  }

  /** The share of the way from the band to the room that a reading has gone. */
  double shareOfWay(double reading) {
    double limit = target.band().limit(side);
    return (reading - limit) / (temperature - limit);
  }

  /** Whether a reading has come so far that it no longer matters how it goes on. */
  boolean isReachedBy(double reading) {
    return shareOfWay(reading) >= target.rules().row("cool_down").get("share_of_way");
  }

  /** Whether a reading is further off than a warm corner of the room could explain. */
  boolean isFarFrom(double reading) {
    RuleBook.Row rule = target.rules().row("cool_down");
    return side * (temperature - reading) > target.kelvin(rule.get("to_c") - rule.get("from_c"));
  }

  /** The least pace (per second) at which equipment that is left alone moves from a temperature. */
  double paceFrom(double reading) {
    double kelvin = Math.abs(reading - temperature) / target.kelvin(1);
    return target.kelvin(
            target
                .rules()
                .firstRow("cooling_pace", row -> !(kelvin < row.get("from_k") - 1e-6))
                .map(row -> row.get("k_per_h"))
                .orElse(0.0))
        / 3600;
  }
}

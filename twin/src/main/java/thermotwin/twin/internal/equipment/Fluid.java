package thermotwin.twin.internal.equipment;

/**
 * What fills the equipment, with constant properties. Air's are rounded handbook figures at 20 °C.
 *
 * @param stillFilmWPerM2K the heat transfer coefficient of natural convection alone
 */
public record Fluid(
    double densityKgPerM3,
    double specificHeatJPerKgK,
    double conductivityWPerMK,
    double viscosityPaS,
    double expansionPerK,
    double stillFilmWPerM2K,
    double pressureKpa,
    boolean transparent) {
  static final double GRAVITY_M_PER_S2 = 9.81;
  public static final double ATMOSPHERE_KPA = 101.325;
  public static final Fluid AIR = air(ATMOSPHERE_KPA);

  public static Fluid air(double pressureKpa) {
    double ratio = pressureKpa / ATMOSPHERE_KPA;
    return new Fluid(
        1.204 * ratio, 1006, 0.0257, 1.81e-5, 1 / 293.15, 4 * Math.sqrt(ratio), pressureKpa, true);
  }

  double capacityJPerM3K() {
    return densityKgPerM3 * specificHeatJPerKgK;
  }

  /** Turbulent flow along a plate: Nu = 0.037·Re^0.8·Pr^⅓. */
  double plateFilmWPerM2K(double speedMPerS, double lengthM) {
    double nusselt = 0.037 * Math.pow(reynolds(speedMPerS, lengthM), 0.8) * Math.cbrt(prandtl());
    return nusselt * conductivityWPerMK / lengthM;
  }

  /** Flow across a cylinder: Nu = 0.3 + 0.55·Re^½·Pr^⅓, on top of natural convection. */
  public double cylinderFilmWPerM2K(double speedMPerS, double diameterM) {
    double nusselt = 0.3 + 0.55 * Math.sqrt(reynolds(speedMPerS, diameterM)) * Math.cbrt(prandtl());
    return stillFilmWPerM2K + nusselt * conductivityWPerMK / diameterM;
  }

  private double reynolds(double speedMPerS, double lengthM) {
    return densityKgPerM3 * speedMPerS * lengthM / viscosityPaS;
  }

  private double prandtl() {
    return viscosityPaS * specificHeatJPerKgK / conductivityWPerMK;
  }
}

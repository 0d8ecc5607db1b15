package thermotwin.twin.internal.equipment;

import thermotwin.twin.spec.Bath;

/**
 * What fills the equipment, with constant properties. Values are rounded handbook figures: air at
 * 20 °C, water at 50 °C, silicone oil at 100 °C and nitrate salt at 350 °C.
 *
 * @param stillFilmWPerM2K the heat transfer coefficient of natural convection alone
 */
record Fluid(
    double densityKgPerM3,
    double specificHeatJPerKgK,
    double conductivityWPerMK,
    double viscosityPaS,
    double expansionPerK,
    double stillFilmWPerM2K,
    double pressureKpa,
    boolean transparent) {
  static final double GRAVITY_M_PER_S2 = 9.81;
  static final double ATMOSPHERE_KPA = 101.325;
  static final Fluid AIR = air(ATMOSPHERE_KPA);

  static Fluid air(double pressureKpa) {
    double ratio = pressureKpa / ATMOSPHERE_KPA;
    return new Fluid(
        1.204 * ratio, 1006, 0.0257, 1.81e-5, 1 / 293.15, 4 * Math.sqrt(ratio), pressureKpa, true);
  }

  static Fluid of(Bath.Liquid liquid) {
    return switch (liquid) {
      case WATER -> new Fluid(988, 4180, 0.64, 5.5e-4, 4.6e-4, 400, ATMOSPHERE_KPA, false);
      case OIL -> new Fluid(900, 1650, 0.14, 7e-3, 1e-3, 60, ATMOSPHERE_KPA, false);
      case SALT -> new Fluid(1870, 1500, 0.51, 2.3e-3, 3.4e-4, 300, ATMOSPHERE_KPA, false);
    };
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
  double cylinderFilmWPerM2K(double speedMPerS, double diameterM) {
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

package thermotwin.analysis.radiation;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A thermometer's spectral response, as a filter's data sheet gives it. */
public record SpectralBand(
    double centerNm,
    @JsonPropertyDescription("The full width at half maximum.") double fwhmNm,
    @JsonProperty(defaultValue = "rectangular") Shape shape,
    @JsonPropertyDescription("The standard uncertainty of the centre.")
        @JsonProperty(defaultValue = "0")
        double centerStandardNm,
    @JsonPropertyDescription("The standard uncertainty of the width.")
        @JsonProperty(defaultValue = "0")
        double fwhmStandardNm) {
  /** The outline of the response. */
  public enum Shape {
    RECTANGULAR,
    GAUSSIAN
  }

  private static final GaussIntegrator QUADRATURE = new GaussIntegratorFactory().legendre(24);

  public SpectralBand {
    Require.that(
        centerNm >= 100 && centerNm <= 30_000,
        "center_nm",
        "must be from 100 to 30000 nanometres, not {center_nm}",
        centerNm);
    Require.that(
        fwhmNm >= 0 && fwhmNm <= 0.75 * centerNm,
        "fwhm_nm",
        "must be from 0 to three quarters of the centre, not {fwhm_nm}",
        fwhmNm);
    Require.notNegative("center_standard_nm", centerStandardNm);
    Require.notNegative("fwhm_standard_nm", fwhmStandardNm);
  }

  /** Planck's law integrated over the band, in an arbitrary unit. */
  public double radianceAt(double celsius) {
    // A Gaussian is followed to 4.2 σ each side, but not to zero wavelength.
    double reach = shape == Shape.RECTANGULAR ? 0.5 : Math.min(1.8, 0.9 * centerNm / fwhmNm);
    double kelvin = TemperatureUnit.K.fromCelsius(celsius);
    return QUADRATURE.integrate(
        x -> {
          double micrometres = (centerNm + reach * x * fwhmNm) / 1000;
          double response = shape == Shape.RECTANGULAR ? 1 : Math.pow(16, -reach * x * reach * x);
          return response
              * Math.pow(micrometres, -5)
              / Math.expm1(SakumaHattori.C2 / (micrometres * kelvin));
        });
  }

  /** The temperature (°C) for a signal by the band alone, if another belongs to a known one. */
  public double celsiusAt(double signal, double knownSignal, double knownCelsius) {
    SakumaHattori unit = new SakumaHattori(a(0, 0), b(0, 0), 1);
    return unit.celsiusAt(unit.signalAt(knownCelsius) * signal / knownSignal);
  }

  /** A = λ0·(1 − 6r²) in µm, with r = σ/λ0, for a band that is off by so many nanometres. */
  double a(double centerOffNm, double fwhmOffNm) {
    return (centerNm + centerOffNm) / 1000 * (1 - 6 * squaredRatio(centerOffNm, fwhmOffNm));
  }

  /** B = c2·r²/2 in µm·K, likewise. */
  double b(double centerOffNm, double fwhmOffNm) {
    return SakumaHattori.C2 / 2 * squaredRatio(centerOffNm, fwhmOffNm);
  }

  private double squaredRatio(double centerOffNm, double fwhmOffNm) {
    double ratio = (fwhmNm + fwhmOffNm) / (centerNm + centerOffNm);
    return ratio * ratio / (shape == Shape.RECTANGULAR ? 12 : 8 * Math.log(2));
  }
}

package thermotwin.analysis.radiation;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.uncertainty.Term;

/** How something that a thermometer looks at differs from a blackbody like the fixed points. */
public record Target(
    @JsonPropertyDescription("Its diameter, for the size-of-source correction.")
        @Nullable Double diameterMm,
    @JsonProperty(defaultValue = "1") double emissivity,
    @JsonPropertyDescription("The standard uncertainty of the emissivity.")
        @JsonProperty(defaultValue = "0")
        double emissivityStandard,
    @JsonPropertyDescription("The temperature of what it reflects; cold if left out.")
        @Nullable Double surroundingsCelsius) {
  static final String EMISSIVITY = "emissivity";

  public Target {
    Require.positive("diameter_mm", diameterMm);
    Require.that(
        emissivity > 0 && emissivity <= 1,
        "emissivity",
        "must be above 0 and at most 1, not {emissivity}",
        emissivity);
    Require.notNegative("emissivity_standard", emissivityStandard);
    Require.celsius("surroundings_celsius", surroundingsCelsius);
  }

  /** The signal of the target at a temperature (°C): ε·S(T) + (1 − ε)·S(surroundings). */
  public double signalAt(SakumaHattori curve, double celsius) {
    return emissivity * curve.signalAt(celsius) + (1 - emissivity) * reflected(curve);
  }

  /** The temperature (°C) for a signal; NaN if reflection alone would give as much. */
  public double celsiusAt(SakumaHattori curve, double signal) {
    return curve.celsiusAt((signal - (1 - emissivity) * reflected(curve)) / emissivity);
  }

  /** The errors of the measured signal (%) and of the emissivity, as errors of S(T) (%). */
  public List<Term> terms(SakumaHattori curve, double celsius, List<Term> signalTerms) {
    double emitted = emissivity * curve.signalAt(celsius);
    List<Term> terms = new ArrayList<>();
    for (Term term : signalTerms) {
      terms.add(term.withSensitivity(term.sensitivity() * signalAt(curve, celsius) / emitted));
    }
    terms.add(
        Term.normal(EMISSIVITY, "Emissivity of the source", emissivityStandard)
            .inGroup("Source")
            .withSensitivity(-100 * (curve.signalAt(celsius) - reflected(curve)) / emitted));
    return List.copyOf(terms);
  }

  private double reflected(SakumaHattori curve) {
    return surroundingsCelsius == null ? 0 : curve.signalAt(surroundingsCelsius);
  }
}

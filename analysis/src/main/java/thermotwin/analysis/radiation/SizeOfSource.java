package thermotwin.analysis.radiation;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Comparator;
import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Require;

/** A measurement of how a thermometer's signal grows with the diameter of its source. */
public record SizeOfSource(
    @JsonProperty(defaultValue = "direct") Method method,
    @JsonPropertyDescription("[diameter in mm, reading] pairs.") List<Aperture> readings) {
  /** What the readings are. */
  public enum Method {
    /** The signal from a uniform source of each diameter, in any unit. */
    DIRECT,
    /** The signal with the target blacked out, over the signal without the black spot. */
    INDIRECT
  }

  /** One reading. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Aperture(double diameterMm, double reading) {
    public Aperture {
      Require.positive("diameter_mm", diameterMm);
      Require.notNegative("reading", reading);
    }
  }

  public SizeOfSource {
    readings = readings.stream().sorted(Comparator.comparingDouble(Aperture::diameterMm)).toList();
    Require.that(
        readings.size() >= 2
            && readings.stream().map(Aperture::diameterMm).distinct().count() == readings.size(),
        "readings",
        "needs at least two diameters, each once");
    for (Aperture aperture : readings) {
      Require.that(
          method == Method.DIRECT ? aperture.reading() > 0 : aperture.reading() < 0.5,
          "readings",
          "must be positive signals if direct, and small ratios if indirect");
    }
  }

  /**
   * What to multiply a signal from one diameter by, to have the signal from another.
   *
   * @throws IllegalArgumentException if a diameter is outside those measured
   */
  public double factor(double fromMm, double toMm) {
    return method == Method.DIRECT ? at(toMm) / at(fromMm) : 1 - (at(fromMm) - at(toMm));
  }

  /** Linear in the logarithm of the diameter, as scattered light roughly is. */
  private double at(double diameterMm) {
    for (int i = 1; i < readings.size(); i++) {
      Aperture small = readings.get(i - 1);
      Aperture large = readings.get(i);
      if (diameterMm >= small.diameterMm() && diameterMm <= large.diameterMm()) {
        double share =
            Math.log(diameterMm / small.diameterMm())
                / Math.log(large.diameterMm() / small.diameterMm());
        return small.reading() + share * (large.reading() - small.reading());
      }
    }
    throw InputError.ofKey(
            "size_of_source",
            "out-of-range",
            "was not measured as far as {diameter_mm} mm, and is never extrapolated",
            diameterMm)
        .refusal();
  }
}

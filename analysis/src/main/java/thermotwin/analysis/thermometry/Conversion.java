package thermotwin.analysis.thermometry;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;

/** How a certificate turns logged volts or ohms into temperature. It is in °C in any plan. */
public sealed interface Conversion {
  /** The temperature (°C) for a reading in volts or ohms; NaN outside the sensor's range. */
  double celsiusAt(double reading);

  /** The reading (V or Ω) at a temperature (°C); NaN outside the sensor's range. */
  double readingAt(double celsius);

  /** Whether readings are in volts, not ohms. */
  default boolean takesVolts() {
    return this instanceof Emf;
  }

  /** A thermocouple, whose reference junction is at a fixed or a logged temperature. */
  @JsonTypeName("thermocouple")
  record Emf(
      Thermocouple type,
      @JsonPropertyDescription("The reference junction's temperature: 0 for an ice point")
          @Nullable Double junctionCelsius,
      @JsonPropertyDescription("The channel that logs the junction's temperature")
          @Nullable String junctionChannel)
      implements Conversion {
    public Emf {
      // There is no default: a forgotten junction at room temperature is an error of 20 K.
      if ((junctionCelsius == null) == (junctionChannel == null)) {
        throw InputError.ofKey(
                "junction_celsius",
                "invalid-value",
                "or `junction_channel` must be given, but not both")
            .refusal();
      }
      if (junctionCelsius != null && Double.isNaN(type.millivoltsAt(junctionCelsius))) {
        throw InputError.ofKey(
                "junction_celsius",
                "invalid-value",
                "is outside the range of type {type}: {junction_celsius}",
                type,
                junctionCelsius)
            .refusal();
      }
    }

    /** With the fixed junction; NaN if the junction is logged. */
    @Override
    public double celsiusAt(double volts) {
      return celsiusAt(volts, fixedJunction());
    }

    /** With the junction at a logged temperature (°C). An emf with two temperatures gives NaN. */
    public double celsiusAt(double volts, double junction) {
      double millivolts = 1000 * volts + type.millivoltsAt(junction);
      return type.ambiguousAt(millivolts) ? Double.NaN : type.celsiusAt(millivolts);
    }

    @Override
    public double readingAt(double celsius) {
      return (type.millivoltsAt(celsius) - type.millivoltsAt(fixedJunction())) / 1000;
    }

    private double fixedJunction() {
      return junctionCelsius == null ? Double.NaN : junctionCelsius;
    }
  }

  /** An industrial PRT by its Callendar-Van Dusen coefficients; IEC 60751's where left out. */
  @JsonTypeName("prt")
  record CallendarVanDusen(
      @JsonProperty(defaultValue = "100") double r0Ohms,
      @JsonProperty(defaultValue = "3.9083e-3") double a,
      @JsonProperty(defaultValue = "-5.775e-7") double b,
      @JsonProperty(defaultValue = "-4.183e-12") double c)
      implements Conversion {
    public CallendarVanDusen {
      Prt.check(r0Ohms, a, b, c);
    }

    @Override
    public double celsiusAt(double ohms) {
      return new Prt(r0Ohms, a, b, c).celsiusAt(ohms);
    }

    @Override
    public double readingAt(double celsius) {
      return new Prt(r0Ohms, a, b, c).ohmsAt(celsius);
    }
  }

  /** A standard PRT on the ITS-90. Where subranges overlap, the one listed first counts. */
  @JsonTypeName("sprt")
  record Sprt(
      @JsonPropertyDescription("The resistance at the triple point of water") double rtpwOhms,
      @JsonPropertyDescription("One for each calibrated subrange; none for the reference function")
          List<Deviation> deviations)
      implements Conversion {
    public Sprt {
      deviations = List.copyOf(deviations);
      if (!(rtpwOhms > 0 && Double.isFinite(rtpwOhms))) {
        throw InputError.ofKey(
                "rtpw_ohms", "invalid-value", "must be positive, not {rtpw_ohms}", rtpwOhms)
            .refusal();
      }
    }

    @Override
    public double celsiusAt(double ohms) {
      double ratio = ohms / rtpwOhms;
      return deviations.isEmpty() ? Its90.celsiusAt(ratio) : first(range -> range.celsiusAt(ratio));
    }

    @Override
    public double readingAt(double celsius) {
      return rtpwOhms
          * (deviations.isEmpty()
              ? Its90.ratioAt(celsius)
              : first(range -> range.ratioAt(celsius)));
    }

    private double first(ToDoubleFunction<Deviation> result) {
      return deviations.stream()
          .mapToDouble(result)
          .filter(Double::isFinite)
          .findFirst()
          .orElse(Double.NaN);
    }
  }
}

package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;

/** What DKD-R 5-7 asks beyond the common plan. */
public record DkdOptions(
    @JsonPropertyDescription("A: the empty useful volume. B: loaded. C: single locations.")
        @JsonProperty(defaultValue = "A")
        Kind method,
    @JsonPropertyDescription("Whether the chamber circulates its air.")
        @JsonProperty(defaultValue = "true")
        boolean fan,
    @JsonPropertyDescription("The room's temperature, for radiation procedure S4.")
        @Quantity(Quantity.Kind.TEMPERATURE)
        @Nullable Double ambient,
    @JsonPropertyDescription("Which inhomogeneity enters the budget.")
        @JsonProperty(defaultValue = "means")
        Inhomogeneity inhomogeneity,
    @JsonPropertyDescription("Whose instability and repeatability enter the budget.")
        @JsonProperty(defaultValue = "reference")
        Instability instability,
    @JsonPropertyDescription(
            "What is taken from the reference temperature: the chamber's display, or the mean of all locations.")
        @JsonProperty(defaultValue = "display")
        Correction correction,
    @JsonProperty(defaultValue = "{}") Radiation radiation,
    @JsonProperty(defaultValue = "{}") Load load,
    @JsonPropertyDescription("For method C: each location and the thermometer beside it.")
        List<Pair> pairs,
    @JsonPropertyDescription("Figures that were measured apart from this run.") List<Given> given) {

  /** The guideline's methods. */
  public enum Kind {
    @JsonProperty("A")
    A,
    @JsonProperty("B")
    B,
    @JsonProperty("C")
    C
  }

  /** The largest difference from the reference location: between means, or within any one scan. */
  public enum Inhomogeneity {
    MEANS,
    INSTANTANEOUS
  }

  /** The largest deviation from the mean over time: at the reference location, or at any. */
  public enum Instability {
    REFERENCE,
    ANY_LOCATION
  }

  /** The guideline corrects the display; Acta IMEKO 14(2), 2025, the mean of all locations. */
  public enum Correction {
    DISPLAY,
    MEAN
  }

  /** The guideline's four ways to size the effect of radiation. */
  public enum Procedure {
    @JsonProperty("S1")
    S1,
    @JsonProperty("S2")
    S2,
    @JsonProperty("S3")
    S3,
    @JsonProperty("S4")
    S4
  }

  /** How the effect of radiation is found. */
  public record Radiation(
      @JsonProperty(defaultValue = "S4") Procedure procedure,
      @JsonPropertyDescription(
              "The thermometer compared with the reference: of high emissivity (S1), unshielded (S2), or on the wall (S3).")
          @Nullable String channel) {
    public Radiation {
      Require.that(
          channel == null || procedure != Procedure.S4,
          "channel",
          "needs procedure S1, S2 or S3; S4 measures nothing");
    }
  }

  /** The load of method B or C. */
  public record Load(
      @JsonPropertyDescription("How much of the useful volume it fills.")
          @Nullable Double fillPercent,
      @JsonPropertyDescription("The heat that it gives off.") @Nullable Double powerW,
      @JsonPropertyDescription("The lesser of the chamber's heating and cooling power.")
          @Nullable Double chamberPowerW) {
    public Load {
      Require.between("fill_percent", fillPercent, 0, 100);
      Require.notNegative("power_w", powerW);
      Require.positive("chamber_power_w", chamberPowerW);
      Require.that(powerW == null || chamberPowerW != null, "power_w", "needs `chamber_power_w`");
    }
  }

  /** A location of method C and the second thermometer, 2 to 5 cm from it. */
  public record Pair(String location, String companion) {
    public Pair {
      Require.that(
          !location.equals(companion), "companion", "must be another sensor than location");
    }
  }

  /** What was measured apart at one set-point. */
  public record Given(
      @Quantity(Quantity.Kind.TEMPERATURE) double setpoint,
      @JsonPropertyDescription("In place of the reference location's mean.")
          @Quantity(Quantity.Kind.TEMPERATURE)
          @Nullable Double referenceTemperature,
      @JsonPropertyDescription("From a faster log; used if it is larger than the one found.")
          @Quantity(value = Quantity.Kind.DIFFERENCE, plusMinus = true)
          @Nullable Double instability,
      @JsonPropertyDescription("The difference that S1, S2 or S3 measured.")
          @Quantity(Quantity.Kind.DIFFERENCE)
          @Nullable Double radiationDifference,
      @JsonPropertyDescription("The reference location's mean in the empty chamber.")
          @Quantity(Quantity.Kind.TEMPERATURE)
          @Nullable Double emptyReference) {
    public Given {
      Require.notNegative("instability", instability);
    }
  }

  public DkdOptions {
    pairs = List.copyOf(pairs);
    given = List.copyOf(given);
    Require.that(pairs.isEmpty() || method == Kind.C, "pairs", "are for method C");
    Require.that(
        given.stream().map(Given::setpoint).distinct().count() == given.size(),
        "given",
        "has the same set-point twice");
  }
}

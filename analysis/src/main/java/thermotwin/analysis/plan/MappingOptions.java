package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.yaml.ClockTime;

/** What a storage area's mapping asks beyond the common plan. */
public record MappingOptions(
    @JsonPropertyDescription("Sets the study's least duration. By default a cold room below 15 °C.")
        @Nullable Area area,
    @JsonPropertyDescription("When the door was open: seconds from the first scan, or clock times.")
        List<Period> doorOpenings,
    @JsonPropertyDescription("An auxiliary channel that reads above 0.5 while the door is open.")
        @Nullable String doorChannel,
    @JsonPropertyDescription(
            "Minutes out of range that the protocol allows after a door opening, if fewer than the rule's.")
        @Nullable Double doorAllowanceMin,
    @JsonPropertyDescription("When the power was cut on purpose, to measure the holdover.")
        List<Period> powerCuts,
    @JsonPropertyDescription("How long every sensor must stay in range without power.")
        @Nullable Double minHoldoverMin,
    @JsonPropertyDescription("The highest mean kinetic temperature allowed at any sensor.")
        @Quantity(Quantity.Kind.TEMPERATURE)
        @Nullable Double maxMkt,
    @JsonPropertyDescription("Limits for the relative humidity; without them it is not judged.")
        @Nullable HumidityOptions humidity) {

  /** A freezer room counts as a cold room. */
  public enum Area {
    COLD_ROOM,
    WAREHOUSE
  }

  /** A stretch of scan time. */
  public record Period(
      @JsonProperty("from_s") @Quantity(Quantity.Kind.SCAN_TIME) Number from,
      @JsonProperty("to_s") @Quantity(Quantity.Kind.SCAN_TIME) Number to) {
    public Period {
      from = ClockTime.kept(from);
      to = ClockTime.kept(to);
      Require.span("from_s", from, "to_s", to, true);
    }

    public Period(double fromS, double toS) {
      this((Number) fromS, (Number) toS);
    }

    /** In seconds from the first scan, as a method is always given it. */
    public double fromS() {
      return from.doubleValue();
    }

    public double toS() {
      return to.doubleValue();
    }
  }

  public MappingOptions {
    doorOpenings = List.copyOf(doorOpenings);
    powerCuts = List.copyOf(powerCuts);
    Require.notNegative("door_allowance_min", doorAllowanceMin);
    Require.positive("min_holdover_min", minHoldoverMin);
    Require.that(
        minHoldoverMin == null || !powerCuts.isEmpty(),
        "min_holdover_min",
        "needs a test under `power_cuts`");
  }

  /** Without limits for the humidity. */
  public MappingOptions(
      @Nullable Area area,
      List<Period> doorOpenings,
      @Nullable String doorChannel,
      @Nullable Double doorAllowanceMin,
      List<Period> powerCuts,
      @Nullable Double minHoldoverMin,
      @Nullable Double maxMkt) {
    this(
        area, doorOpenings, doorChannel, doorAllowanceMin, powerCuts, minHoldoverMin, maxMkt, null);
  }
}

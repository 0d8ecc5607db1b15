package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;

/** The chamber's specification for IEC 60068-3-5. A figure without a limit is only reported. */
public record Iec60068Options(
    @JsonPropertyDescription("The inside of the chamber: width, depth and height.")
        @Nullable Position chamberSizeM,
    @JsonPropertyDescription("The sensors' 50 % response time in air.")
        @Nullable Double responseTimeS,
    @JsonPropertyDescription("Highest minus lowest reading of any one sensor.")
        @Quantity(Quantity.Kind.DIFFERENCE)
        @Nullable Double maxFluctuation,
    @JsonPropertyDescription("Between the means of any two sensors.")
        @Quantity(Quantity.Kind.DIFFERENCE)
        @Nullable Double maxGradient,
    @JsonPropertyDescription("Between the means of the centre and any other sensor.")
        @Quantity(Quantity.Kind.DIFFERENCE)
        @Nullable Double maxVariation,
    @JsonPropertyDescription("Degrees a minute, from one set-point to the next.")
        @Quantity(Quantity.Kind.RATE)
        @Nullable Double minHeatingRate,
    @Quantity(Quantity.Kind.RATE) @Nullable Double minCoolingRate) {
  public Iec60068Options {
    Require.that(
        chamberSizeM == null
            || (chamberSizeM.x() > 0 && chamberSizeM.y() > 0 && chamberSizeM.z() > 0),
        "chamber_size_m",
        "must be three positive lengths");
    Require.positive("response_time_s", responseTimeS);
    Require.positive("max_fluctuation", maxFluctuation);
    Require.positive("max_gradient", maxGradient);
    Require.positive("max_variation", maxVariation);
    Require.positive("min_heating_rate", minHeatingRate);
    Require.positive("min_cooling_rate", minCoolingRate);
  }
}

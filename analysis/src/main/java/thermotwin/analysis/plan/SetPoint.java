package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.yaml.ClockTime;

/** One survey temperature, in the plan's unit. A bare number stands for {@code {value: …}}. */
@JsonFormat(shape = JsonFormat.Shape.SCALAR)
public record SetPoint(
    @Quantity(Quantity.Kind.TEMPERATURE) double value,
    @JsonPropertyDescription("In place of the plan's tolerance.") @Nullable Tolerance tolerance,
    @JsonPropertyDescription(
            "The start of a hold set by hand: seconds from the first scan, or a clock time.")
        @JsonProperty("hold_from_s")
        @Quantity(Quantity.Kind.SCAN_TIME)
        @Nullable Number holdFrom,
    @JsonProperty("hold_to_s") @Quantity(Quantity.Kind.SCAN_TIME) @Nullable Number holdTo,
    @JsonPropertyDescription("What the equipment's display showed, where it was not polled.")
        @Quantity(Quantity.Kind.TEMPERATURE)
        @Nullable Double display,
    @JsonPropertyDescription(
            "When the equipment was made to leave this set-point, if the readings do not show it: seconds from the first scan, or a clock time.")
        @JsonProperty("left_at_s")
        @Quantity(Quantity.Kind.SCAN_TIME)
        @Nullable Number leftAt) {

  public SetPoint {
    leftAt = leftAt == null ? null : ClockTime.kept(leftAt);
    holdFrom = holdFrom == null ? null : ClockTime.kept(holdFrom);
    holdTo = holdTo == null ? null : ClockTime.kept(holdTo);
    Require.that(
        (holdFrom == null) == (holdTo == null), "hold_from_s", "and `hold_to_s` go together");
    Require.span("hold_from_s", holdFrom, "hold_to_s", holdTo, false);
    Require.notNegative("left_at_s", leftAt instanceof ClockTime ? null : leftAt);
  }

  /** With a hold in seconds from the first scan. */
  public SetPoint(
      double value,
      @Nullable Tolerance tolerance,
      @Nullable Double holdFromS,
      @Nullable Double holdToS,
      @Nullable Double display) {
    this(value, tolerance, (Number) holdFromS, (Number) holdToS, display, null);
  }

  public static SetPoint of(double value) {
    return new SetPoint(value, null, null, null, null, null);
  }

  /** In seconds from the first scan, as a method is always given it. */
  public @Nullable Double holdFromS() {
    return holdFrom == null ? null : holdFrom.doubleValue();
  }

  public @Nullable Double holdToS() {
    return holdTo == null ? null : holdTo.doubleValue();
  }

  public @Nullable Double leftAtS() {
    return leftAt == null ? null : leftAt.doubleValue();
  }

  public SetPoint withHold(double fromS, double toS) {
    return new SetPoint(value, tolerance, fromS, toS, display, leftAt);
  }

  /** With its hold left to the method. */
  public SetPoint withoutHold() {
    return new SetPoint(value, tolerance, null, null, display, leftAt);
  }
}

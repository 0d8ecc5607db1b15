package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.yaml.ClockTime;

/** What AMS2750 asks beyond the common plan, for uniformity surveys and system accuracy tests. */
public record Ams2750Options(
    @JsonPropertyDescription("The furnace class, 1 to 6.") @JsonProperty("class")
        @Nullable Integer furnaceClass,
    @Nullable Instrumentation instrumentation,
    @JsonProperty(defaultValue = "periodic") Survey survey,
    @JsonPropertyDescription("The operating range that this survey is to qualify.")
        @Nullable Range qualifiedRange,
    @JsonPropertyDescription("Periodic surveys passed in a row before this one.")
        @JsonProperty(defaultValue = "0")
        int passes,
    @JsonPropertyDescription(
            "The number of test sensors agreed with the customer, in place of the standard's table.")
        @Nullable Integer requiredSensors,
    @JsonPropertyDescription(
            "ASTM E29: compare readings unrounded (absolute), or rounded to 0.1° first (rounded).")
        @JsonProperty(defaultValue = "absolute")
        Comparison comparison,
    @JsonPropertyDescription("The offset that removes a calibration or SAT error.")
        @Nullable Offset correctionOffset,
    @JsonPropertyDescription("The offset that centres the survey's spread.")
        @Nullable Offset modificationOffset) {

  /** The instrumentation types. */
  public enum Instrumentation {
    A,
    B,
    C,
    @JsonProperty("D+")
    D_PLUS,
    D,
    E
  }

  /** Which temperatures must be surveyed depends on this. */
  public enum Survey {
    INITIAL,
    PERIODIC
  }

  /** ASTM E29's two ways of comparing a value with a limit. */
  public enum Comparison {
    ABSOLUTE,
    ROUNDED
  }

  /** A range of temperature. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Range(
      @Quantity(Quantity.Kind.TEMPERATURE) double from,
      @Quantity(Quantity.Kind.TEMPERATURE) double to) {
    public Range {
      Require.that(from <= to, "", "must run from low to high");
    }
  }

  /** What the instrument adds to its sensor's temperature. */
  public record Offset(
      @Quantity(Quantity.Kind.DIFFERENCE) double asFound,
      @Quantity(Quantity.Kind.DIFFERENCE) double asLeft,
      @JsonPropertyDescription("When it was changed: seconds from the first scan, or a clock time.")
          @JsonProperty("changed_at_s")
          @Quantity(Quantity.Kind.SCAN_TIME)
          @Nullable Number changedAt) {
    public Offset {
      changedAt = changedAt == null ? null : ClockTime.kept(changedAt);
    }

    /** Changed at so many seconds from the first scan. */
    public Offset(double asFound, double asLeft, @Nullable Double changedAtS) {
      this(asFound, asLeft, (Number) changedAtS);
    }

    /** In seconds from the first scan, as a method is always given it. */
    public @Nullable Double changedAtS() {
      return changedAt == null ? null : changedAt.doubleValue();
    }
  }

  public Ams2750Options {
    Require.between("class", furnaceClass, 1, 6);
    Require.notNegative("passes", passes);
    Require.positive("required_sensors", requiredSensors);
  }
}

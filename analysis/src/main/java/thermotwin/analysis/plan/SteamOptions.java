package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.yaml.ClockTime;

/** What a steam steriliser's test asks beyond the common plan. */
public record SteamOptions(
    @JsonPropertyDescription("The chamber's usable volume, which sets the limit on equilibration.")
        @Nullable Double chamberLitres,
    @Nullable Pressure pressure,
    @JsonPropertyDescription("The test sensor above the test pack, which has limits of its own.")
        @Nullable String abovePack,
    @JsonPropertyDescription("The least F0 at any sensor.") @Nullable Double minF0Min,
    @JsonPropertyDescription("How far a sensor may move during the hold: ± this.")
        @Quantity(value = Quantity.Kind.DIFFERENCE, plusMinus = true)
        @Nullable Double maxFluctuation,
    @JsonPropertyDescription(
            "The holding time agreed for this process, in place of the standard's table.")
        @Nullable Double agreedHoldMin,
    @JsonPropertyDescription("How many good cycles in a row each set-point needs.")
        @Nullable Integer consecutiveCycles,
    @JsonPropertyDescription(
            "Heatings short of the band that are no part of the test, such as a warm-up.")
        List<NotCycle> notCycles) {
  private static final int MOST_CYCLES = 100;

  /** A stretch of scan time that takes in a heating's peak. */
  public record NotCycle(
      @JsonProperty("from_s") @Quantity(Quantity.Kind.SCAN_TIME) Number from,
      @JsonProperty("to_s") @Quantity(Quantity.Kind.SCAN_TIME) Number to,
      @JsonPropertyDescription("What it was, as the report should say.") String reason) {
    public NotCycle {
      from = ClockTime.kept(from);
      to = ClockTime.kept(to);
      Require.span("from_s", from, "to_s", to, false);
      Require.that(!reason.isBlank(), "reason", "must say what the heating was");
    }

    /** In seconds from the first scan, as a method is always given it. */
    public double fromS() {
      return from.doubleValue();
    }

    public double toS() {
      return to.doubleValue();
    }
  }

  /** The auxiliary channel that logs the chamber's pressure. */
  public record Pressure(
      String channel,
      PressureUnit unit,
      @JsonPropertyDescription("True if it reads zero at the room's pressure.")
          @JsonProperty(defaultValue = "false")
          boolean gauge,
      @JsonPropertyDescription("The room's pressure, which is added to a gauge reading.")
          @JsonProperty(defaultValue = "101.325")
          double ambientKpa) {
    public Pressure {
      Require.between("ambient_kpa", ambientKpa, 50, 120);
    }

    public double absoluteKpa(double reading) {
      return reading * unit.kpa + (gauge ? ambientKpa : 0);
    }
  }

  /** The units that pressure gauges read in. */
  public enum PressureUnit {
    @JsonProperty("kPa")
    KPA(1),
    @JsonProperty("MPa")
    MPA(1000),
    BAR(100),
    MBAR(0.1),
    PSI(6.894757293168);

    private final double kpa;

    PressureUnit(double kpa) {
      this.kpa = kpa;
    }
  }

  public SteamOptions {
    Require.positive("chamber_litres", chamberLitres);
    Require.positive("min_f0_min", minF0Min);
    Require.positive("max_fluctuation", maxFluctuation);
    Require.positive("agreed_hold_min", agreedHoldMin);
    Require.between("consecutive_cycles", consecutiveCycles, 1, MOST_CYCLES);
    notCycles = List.copyOf(notCycles);
  }

  /** With any number of cycles, and no heating declared. */
  public SteamOptions(
      @Nullable Double chamberLitres,
      @Nullable Pressure pressure,
      @Nullable String abovePack,
      @Nullable Double minF0Min,
      @Nullable Double maxFluctuation,
      @Nullable Double agreedHoldMin) {
    this(
        chamberLitres,
        pressure,
        abovePack,
        minF0Min,
        maxFluctuation,
        agreedHoldMin,
        null,
        List.of());
  }
}

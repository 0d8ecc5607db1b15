package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graphite tube that is its own heater. It holds the cell whose transition is near the set-point,
 * as if an operator had changed it, and otherwise a blackbody cavity.
 */
@JsonTypeName("tube-furnace")
public record TubeFurnace(
    @JsonPropertyDescription("The greatest heating power.") @JsonProperty(defaultValue = "15000")
        double powerW,
    @JsonPropertyDescription("The heat capacity of the tube's hot zone.")
        @JsonProperty(defaultValue = "400")
        double capacityJPerK,
    @JsonPropertyDescription("The loss by conduction through the felt.")
        @JsonProperty(defaultValue = "1.5")
        double lossWPerK,
    @JsonPropertyDescription("The black area through which it radiates to the room.")
        @JsonProperty(defaultValue = "15")
        double openingCm2,
    @JsonPropertyDescription("How much hotter the back of a cell's place is than its front.")
        @JsonProperty(defaultValue = "1")
        double gradientK,
    @JsonPropertyDescription("A cell is put in for a set-point this near its transition.")
        @JsonProperty(defaultValue = "35")
        double reachK,
    @JsonPropertyDescription("The fixed-point cells.") List<Cell> cells,
    @JsonPropertyDescription("The cavity for comparisons.") @JsonProperty(defaultValue = "{}")
        Blackbody blackbody,
    @JsonPropertyDescription("Another furnace, to which the thermometers go at its set-point.")
        @Nullable Blackbody userFurnace,
    @JsonPropertyDescription("The controller.")
        @JsonProperty(defaultValue = "{band_k: 200, integral_s: 20, ramp_k_per_min: 20}")
        Control control,
    @JsonPropertyDescription("Its temperature at the start; by default the room's.")
        @Nullable Double startCelsius)
    implements Equipment {
  private static final Point SIZE_M = new Point(0.05, 0.3, 0.05);
  private static final int MAX_CELLS = 20;

  /** A cavity at the temperature of the tube. */
  public record Blackbody(
      @JsonPropertyDescription("The effective emissivity.") @JsonProperty(defaultValue = "0.999")
          double emissivity,
      @JsonPropertyDescription("The diameter of its opening.") @JsonProperty(defaultValue = "25")
          double diameterMm,
      @JsonPropertyDescription("How much hotter its rim looks than its centre.")
          @JsonProperty(defaultValue = "0")
          double rimK,
      @JsonPropertyDescription("How much hotter it is than the control sensor.")
          @JsonProperty(defaultValue = "0")
          double offsetK,
      @JsonPropertyDescription("For the user's furnace: the set-point at which it is viewed.")
          @Nullable Double setpointCelsius) {
    public Blackbody {
      Check.between("emissivity", emissivity, 0.01, 1);
      Check.between("diameter_mm", diameterMm, 1, 500);
      Check.between("rim_k", rimK, -100, 100);
      Check.between("offset_k", offsetK, -50, 50);
      Check.celsius("setpoint_celsius", setpointCelsius);
    }
  }

  public TubeFurnace {
    Check.between("power_w", powerW, 1, 1e6);
    Check.between("capacity_j_per_k", capacityJPerK, 100, 1e6);
    Check.between("loss_w_per_k", lossWPerK, 0.001, 1000);
    Check.between("opening_cm2", openingCm2, 0, 200);
    Check.between("gradient_k", gradientK, -30, 30);
    Check.between("reach_k", reachK, 1, 200);
    cells = List.copyOf(cells);
    Check.that(cells.size() <= MAX_CELLS, "cells", "has more than {limit} entries", MAX_CELLS);
    Check.that(
        userFurnace == null || userFurnace.setpointCelsius() != null,
        "user_furnace",
        "needs its `setpoint_celsius`");
    Check.that(
        blackbody.setpointCelsius() == null, "blackbody.setpoint_celsius", "is for `user_furnace`");
    Check.that(control.zones().size() == 1, "control.zones", "must have one entry");
    control.checkInside(SIZE_M);
    Check.celsius("start_celsius", startCelsius);
  }

  @Override
  public Point sizeM() {
    return SIZE_M;
  }

  @Override
  public @Nullable Load load() {
    return null;
  }

  @Override
  public boolean canHold(Sensor sensor) {
    return true;
  }

  @Override
  public boolean canSuffer(Fault.Kind kind) {
    return kind == Fault.Kind.POWER_CUT
        || kind == Fault.Kind.BAD_TUNING
        || kind == Fault.Kind.CONTROL_DRIFT;
  }
}

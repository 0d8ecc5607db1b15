package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.thermometry.FixedPoint;

/** An ingot in a graphite crucible, around a blackbody cavity or a thermometer's well. */
public record Cell(
    @JsonPropertyDescription("Co-C, Pt-C, Re-C, Ga, In, Sn, Zn, Al, Ag, Au or Cu.")
        FixedPoint material,
    @JsonPropertyDescription("The ingot's volume.") @JsonProperty(defaultValue = "3")
        double volumeCm3,
    @JsonPropertyDescription("In place of the material's.") @Nullable Double latentJPerG,
    @JsonPropertyDescription("The crucible's heat capacity.") @JsonProperty(defaultValue = "30")
        double crucibleJPerK,
    @JsonPropertyDescription("From the tube to the ingot.") @JsonProperty(defaultValue = "1")
        double conductanceWPerK,
    @JsonPropertyDescription("The true transition less the published value.")
        @JsonProperty(defaultValue = "0")
        double errorK,
    @JsonPropertyDescription(
            "How far impurities spread the melt; by default 0.3, or 0.0005 if pure.")
        @Nullable Double meltingRangeK,
    @JsonPropertyDescription("The standard deviation of the transition from one cycle to the next.")
        @JsonProperty(defaultValue = "0")
        double repeatabilityK,
    @JsonPropertyDescription("The mean undercool before it freezes; by default the material's.")
        @Nullable Double undercoolK,
    @JsonPropertyDescription("The share of the tube's excess temperature that reaches the cavity.")
        @JsonProperty(defaultValue = "0")
        double furnaceShare,
    @JsonPropertyDescription("The cavity's diameter.") @JsonProperty(defaultValue = "3")
        double cavityMm,
    @JsonPropertyDescription("The thickness of the cavity's wall.")
        @JsonProperty(defaultValue = "1")
        double wallMm,
    @JsonPropertyDescription("The cavity's effective emissivity.")
        @JsonProperty(defaultValue = "0.9997")
        double emissivity,
    @JsonPropertyDescription("The diameter of the glowing disc seen around the cavity.")
        @JsonProperty(defaultValue = "10")
        double surroundMm) {
  public Cell {
    Check.that(
        material.transition() != FixedPoint.Transition.TRIPLE_POINT,
        "material",
        "{material} is not realised in a furnace",
        material.symbol());
    Check.between("volume_cm3", volumeCm3, 0.1, 1000);
    Check.ifGiven("latent_j_per_g", latentJPerG, 1, 5000);
    Check.between("crucible_j_per_k", crucibleJPerK, 5, 1e4);
    Check.between("conductance_w_per_k", conductanceWPerK, 0.01, 50);
    Check.between("error_k", errorK, -10, 10);
    Check.ifGiven("melting_range_k", meltingRangeK, 1e-5, 5);
    Check.between("repeatability_k", repeatabilityK, 0, 1);
    Check.ifGiven("undercool_k", undercoolK, 0, 100);
    Check.between("furnace_share", furnaceShare, -0.1, 0.1);
    Check.between("cavity_mm", cavityMm, 0.5, 20);
    Check.between("wall_mm", wallMm, 0, 20);
    Check.between("emissivity", emissivity, 0.5, 1);
    Check.between("surround_mm", surroundMm, cavityMm, 100);
  }
}

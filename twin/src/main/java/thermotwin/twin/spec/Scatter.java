package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How much worlds differ when they are redrawn for validation or training, and how well their
 * sensors are calibrated. Each figure is a standard deviation. A survey uses none of them.
 */
public record Scatter(
    @JsonPropertyDescription(
            "In percent of the file's value, by a parameter's path such as equipment.fan.flow_m3_per_s.")
        Map<String, Double> equipmentPercent,
    @JsonPropertyDescription("The room's mean temperature, about the file's.")
        @JsonProperty(defaultValue = "1.5")
        double ambientK,
    @JsonPropertyDescription("Each control sensor's error, about the file's.")
        @JsonProperty(defaultValue = "0.2")
        double controlK,
    @JsonPropertyDescription("Each coordinate of a sensor, about the file's.")
        @JsonProperty(defaultValue = "0.01")
        double placementM,
    @JsonPropertyDescription(
            "A reel's error_percent. This and the errors below are drawn about the file's in a validation, and about zero in training.")
        @JsonProperty(defaultValue = "0.1")
        double reelPercent,
    @JsonPropertyDescription("A reel's curvature_percent.") @JsonProperty(defaultValue = "0.05")
        double curvaturePercent,
    @JsonPropertyDescription("A reel's end_to_end_percent.") @JsonProperty(defaultValue = "0.05")
        double endToEndPercent,
    @JsonPropertyDescription("A reel's drift_percent.") @JsonProperty(defaultValue = "0.1")
        double driftPercent,
    @JsonPropertyDescription("A reel's drift_per_use_percent.")
        @JsonProperty(defaultValue = "0.005")
        double driftPerUsePercent,
    @JsonPropertyDescription("A thermocouple's inhomogeneity_percent.")
        @JsonProperty(defaultValue = "0.02")
        double inhomogeneityPercent,
    @JsonPropertyDescription("A Pt100's error at 0 °C.") @JsonProperty(defaultValue = "0.06")
        double pt100K,
    @JsonPropertyDescription("A Pt100's coefficient A.") @JsonProperty(defaultValue = "0.08")
        double pt100Percent,
    @JsonPropertyDescription("A Pt100's drift_k.") @JsonProperty(defaultValue = "0.006")
        double pt100DriftK,
    @JsonPropertyDescription("The logger's gain_ppm.") @JsonProperty(defaultValue = "30")
        double gainPpm,
    @JsonPropertyDescription("The logger's offset_uv.") @JsonProperty(defaultValue = "2")
        double offsetUv,
    @JsonPropertyDescription("The logger's offset_ohms.") @JsonProperty(defaultValue = "0.002")
        double offsetOhms,
    @JsonPropertyDescription("The logger's drift_uv.") @JsonProperty(defaultValue = "2")
        double driftUv,
    @JsonPropertyDescription("The logger's junction_error_k.") @JsonProperty(defaultValue = "0.2")
        double junctionK,
    @JsonPropertyDescription("The error of a thermocouple's certificate.")
        @JsonProperty(defaultValue = "0.2")
        double wireCalibrationK,
    @JsonPropertyDescription("The error of a Pt100's certificate.")
        @JsonProperty(defaultValue = "0.03")
        double pt100CalibrationK,
    @JsonPropertyDescription("The error of the logger's certificate.")
        @JsonProperty(defaultValue = "0.1")
        double loggerCalibrationK,
    @JsonPropertyDescription(
            "[mean, standard deviation] by a parameter's path, such as sensors[0].dark_uv.")
        Map<String, Normal> redrawn) {
  /** A normal distribution. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Normal(double mean, double deviation) {
    public Normal {
      Check.between("deviation", deviation, 0, 1e6);
    }
  }

  public Scatter {
    redrawn = Collections.unmodifiableMap(new LinkedHashMap<>(redrawn));
    equipmentPercent = Collections.unmodifiableMap(new LinkedHashMap<>(equipmentPercent));
    equipmentPercent.forEach(
        (path, percent) -> Check.between("equipment_percent." + path, percent, 0, 50));
    // Six standard deviations of each must still be a possible value.
    Check.between("ambient_k", ambientK, 0, 5);
    Check.between("control_k", controlK, 0, 10);
    Check.between("placement_m", placementM, 0, 5);
    Check.between("reel_percent", reelPercent, 0, 1.5);
    Check.between("curvature_percent", curvaturePercent, 0, 1.5);
    Check.between("end_to_end_percent", endToEndPercent, 0, 1.5);
    Check.between("drift_percent", driftPercent, 0, 1.5);
    Check.between("drift_per_use_percent", driftPerUsePercent, 0, 0.15);
    Check.between("inhomogeneity_percent", inhomogeneityPercent, 0, 1.5);
    Check.between("pt100_k", pt100K, 0, 3);
    Check.between("pt100_percent", pt100Percent, 0, 1);
    Check.between("pt100_drift_k", pt100DriftK, 0, 3);
    Check.between("gain_ppm", gainPpm, 0, 15_000);
    Check.between("offset_uv", offsetUv, 0, 1500);
    Check.between("offset_ohms", offsetOhms, 0, 1.5);
    Check.between("drift_uv", driftUv, 0, 1500);
    Check.between("junction_k", junctionK, 0, 3);
    Check.between("wire_calibration_k", wireCalibrationK, 0, 10);
    Check.between("pt100_calibration_k", pt100CalibrationK, 0, 10);
    Check.between("logger_calibration_k", loggerCalibrationK, 0, 10);
  }
}

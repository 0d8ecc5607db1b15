package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;

/** The room and the mains. Their random parts are redrawn by a survey's seed. */
public record Ambient(
    @JsonPropertyDescription("The room's mean temperature.") @JsonProperty(defaultValue = "22")
        double celsius,
    @JsonPropertyDescription("Half the daily range; warmest at 15:00.")
        @JsonProperty(defaultValue = "1")
        double dailySwingK,
    @JsonPropertyDescription("Standard deviation of slow random changes.")
        @JsonProperty(defaultValue = "0.2")
        double wanderK,
    @JsonPropertyDescription("The hour of the day at which the twin starts.")
        @JsonProperty(defaultValue = "8")
        double startHour,
    @JsonPropertyDescription("Standard deviation of the mains voltage.")
        @JsonProperty(defaultValue = "0.5")
        double mainsPercent,
    @JsonPropertyDescription(
            "Relative standard deviation of draughts through leaks and over baths.")
        @JsonProperty(defaultValue = "0.3")
        double gusts) {
  public Ambient {
    Check.between("celsius", celsius, -40, 60);
    Check.between("daily_swing_k", dailySwingK, 0, 20);
    Check.between("wander_k", wanderK, 0, 5);
    Check.between("start_hour", startHour, 0, 24);
    Check.between("mains_percent", mainsPercent, 0, 10);
    Check.between("gusts", gusts, 0, 1);
  }
}

package thermotwin.scenarios.internal.training;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.report.Document;

/**
 * How an attempt went, with the truth revealed.
 *
 * @param hidden the case that the seed had picked
 * @param assessment what the method makes of the trainee's last run; null if nothing was logged
 * @param trueReadings the true temperatures (°C) at the test sensors' positions in that run
 */
public record Debrief(
    String exercise,
    String title,
    long seed,
    String hidden,
    Verdict rightVerdict,
    Answer answer,
    List<Check> checks,
    List<NotebookEntry> actions,
    @JsonIgnore @Nullable Assessment assessment,
    @JsonIgnore @Nullable Recording trueReadings) {

  /** One thing that was marked, and the rule behind it. */
  public record Check(String title, boolean met, String detail, String rule) {}

  public Debrief {
    checks = List.copyOf(checks);
    actions = List.copyOf(actions);
  }

  /** One mistake can release bad parts, so every check must be met. */
  @JsonProperty
  public boolean passed() {
    return checks.stream().allMatch(Check::met);
  }

  /** The share of the checks that were met, in whole percent. */
  @JsonProperty
  public int scorePercent() {
    return (int) (100 * checks.stream().filter(Check::met).count() / checks.size());
  }

  /** The training record; the trainee's name is left to be filled in if it is null. */
  public Document record(@Nullable String trainee, LocalDate date) {
    return TrainingRecord.of(this, trainee, date);
  }
}

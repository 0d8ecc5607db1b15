package thermotwin.ui.desktop.shell;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Lab;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * What is kept between sessions, in the user's settings.yaml.
 *
 * @param runsFolder where new runs go
 * @param lab the laboratory of the last plan, with which a new plan starts
 * @param recent newest first
 */
public record Settings(
    @JsonProperty(defaultValue = "false") boolean dark,
    @JsonProperty(defaultValue = "C") TemperatureUnit unit,
    @Nullable String runsFolder,
    @JsonProperty(defaultValue = "{}") Lab lab,
    List<Recent> recent) {
  private static final int RECENT_KEPT = 30;

  public Settings {
    recent = List.copyOf(recent);
  }

  /**
   * A run that was made or opened here.
   *
   * @param verdict null until the run has been assessed
   * @param resumable whether it has instruments to go back to, and has not been completed
   */
  public record Recent(
      String folder,
      String title,
      String when,
      boolean simulated,
      @Nullable Verdict verdict,
      boolean resumable) {
    /** A run as of now. */
    public static Recent of(
        Path folder, Plan plan, boolean simulated, @Nullable Verdict verdict, boolean resumable) {
      return new Recent(
          folder.toString(),
          titleOf(plan),
          DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
              .format(LocalDateTime.now(ZoneId.systemDefault())),
          simulated,
          verdict,
          resumable);
    }

    public static String titleOf(Plan plan) {
      return Stream.of(plan.title(), plan.equipment().name())
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(plan.methodId() + " survey");
    }
  }

  /** With this run first. */
  public Settings with(Recent run) {
    return Records.with(
        this,
        "recent",
        Stream.concat(Stream.of(run), without(run.folder()).recent().stream())
            .limit(RECENT_KEPT)
            .toList());
  }

  public Settings without(String folder) {
    return Records.with(
        this, "recent", recent.stream().filter(run -> !run.folder().equals(folder)).toList());
  }
}

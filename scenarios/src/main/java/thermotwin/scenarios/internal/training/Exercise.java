package thermotwin.scenarios.internal.training;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.twin.spec.Fault;

/**
 * An exercise file: a scenario, what the trainee must do, and the cases of which the seed hides
 * one.
 */
public record Exercise(
    @JsonPropertyDescription("The version of this file's format.") @JsonProperty(defaultValue = "1")
        int format,
    String title,
    @JsonProperty(defaultValue = "practice") Level level,
    @JsonPropertyDescription("What the trainee is told at the start.") String briefing,
    @JsonPropertyDescription("Steps shown beside a guided exercise.") List<String> hints,
    @JsonPropertyDescription("A bundled scenario, or a folder relative to this file.")
        String scenario,
    @JsonPropertyDescription("Values to change in it, by a path that starts with plan. or twin.")
        Map<String, String> changes,
    @JsonPropertyDescription(
            "Reels of wire to choose from. With none, the scenario's sensors are fitted.")
        List<Wire> wires,
    @JsonPropertyDescription("The trainee places the test sensors.")
        @JsonProperty(defaultValue = "false")
        boolean placeSensors,
    @JsonPropertyDescription("The trainee works out the corrections from the certificates.")
        @JsonProperty(defaultValue = "false")
        boolean enterCorrections,
    List<Case> cases) {

  /** What the trainee answers when all is well. */
  public static final String NO_FAULT = "no fault";

  /** A guided exercise shows the method's own progress and warnings. */
  public enum Level {
    GUIDED,
    PRACTICE,
    AUDIT
  }

  /** A reel of thermocouple wire, and the sensors already cut from it. */
  public record Wire(
      @JsonPropertyDescription("By default the scenario's.") @Nullable Thermocouple type,
      @JsonPropertyDescription("Earlier uses of its sensors.") @JsonProperty(defaultValue = "0")
          int uses,
      @JsonPropertyDescription("Days from the survey until its certificate is due.")
          @JsonProperty(defaultValue = "200")
          int dueDays,
      @JsonPropertyDescription("By default drawn by the seed, as are the next two.")
          @Nullable Double errorPercent,
      @Nullable Double endToEndPercent,
      @Nullable Double driftPerUsePercent,
      @JsonPropertyDescription("Why it must not be used; left out for a reel that is fit.")
          @Nullable String objection) {}

  /** One thing that may be wrong; a case with neither fault nor diagnosis is a sound survey. */
  public record Case(
      @JsonPropertyDescription("How likely it is, relative to the others.")
          @JsonProperty(defaultValue = "1")
          double weight,
      @JsonPropertyDescription("As in twin.yaml. The seed picks the channel or zone.")
          Fault.@Nullable Kind fault,
      @Nullable Double severity,
      @JsonPropertyDescription("For wrong-type and wrong-extension.") @Nullable Thermocouple type,
      @JsonPropertyDescription("The seed picks the fault's start between these minutes.")
          @JsonProperty(defaultValue = "[0, 0]")
          Span startsMin,
      @Nullable Double lastsMin,
      @JsonPropertyDescription("Values to change in this case only.") Map<String, String> changes,
      @JsonPropertyDescription("The right answer, if it is not the fault's name.")
          @Nullable String diagnosis,
      @JsonPropertyDescription("The test sensor that the changes concern, if they concern one.")
          @Nullable String sensor,
      @JsonPropertyDescription(
              "What an inspection of that sensor, or else of the equipment, shows.")
          @Nullable String clue,
      @JsonPropertyDescription("The right verdict, where the true temperatures do not decide it.")
          @Nullable Verdict verdict,
      @JsonPropertyDescription("For the debrief: the symptom and the rule that applies.")
          @Nullable String lesson) {

    public Case {
      changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
      if (!(weight > 0) || (lastsMin != null && !(lastsMin > 0))) {
        throw InputError.ofKey(
                weight > 0 ? "lasts_min" : "weight", "out-of-range", "must be positive")
            .refusal();
      }
    }

    /** The right diagnosis. */
    public String answer() {
      return diagnosis != null ? diagnosis : fault != null ? Symptoms.name(fault) : NO_FAULT;
    }
  }

  /** A range of minutes. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Span(double from, double to) {
    public Span {
      if (!(from >= 0 && to >= from)) {
        throw InputError.ofKey(
                "starts_min", "invalid-value", "must be two times, the earlier first")
            .refusal();
      }
    }
  }

  public Exercise {
    hints = List.copyOf(hints);
    changes = Collections.unmodifiableMap(new LinkedHashMap<>(changes));
    wires = List.copyOf(wires);
    cases = List.copyOf(cases);
    if (cases.isEmpty()) {
      throw InputError.ofKey(
              "cases", "invalid-value", "needs at least one entry; {} is a survey with no fault")
          .refusal();
    } else if (wires.size() > 26
        || (!wires.isEmpty() && wires.stream().allMatch(wire -> wire.objection() != null))) {
      throw InputError.ofKey(
              "wires", "invalid-value", "needs a reel without an objection, and at most 26 reels")
          .refusal();
    }
  }

  /** Every diagnosis on offer. Most do not occur here, so the list gives nothing away. */
  public List<String> diagnoses() {
    Stream<String> faults =
        Stream.concat(
            Arrays.stream(Fault.Kind.values()).map(Symptoms::name),
            cases.stream().map(Case::answer));
    return Stream.concat(Stream.of(NO_FAULT), faults.sorted()).distinct().toList();
  }
}

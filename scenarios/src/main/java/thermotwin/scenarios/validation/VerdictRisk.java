package thermotwin.scenarios.validation;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Tone;

/**
 * Whether a pass can be trusted. Shares are fractions of 1, and NaN of no worlds; each low and high
 * are its 95 % confidence interval.
 *
 * @param maxRisk the largest {@code missed} that counts as safe
 * @param missed the consumer's risk: the share of the nonconforming worlds that passed
 * @param rejected the producer's risk: the share of the conforming worlds that failed
 * @param safeGuardBand the least multiple of U, of those tried, with which the same trials would
 *     have been safe; null if they are safe already, or show none
 */
public record VerdictRisk(
    Safety conclusion,
    double maxRisk,
    double missed,
    double missedLow,
    double missedHigh,
    double rejected,
    double rejectedLow,
    double rejectedHigh,
    @Nullable Double safeGuardBand) {
  /** Our own choice, to match the 95 % that is asked of an uncertainty. */
  static final double DEFAULT_MAX_RISK = 0.05;

  /** Where the interval of the consumer's risk lies. */
  public enum Safety {
    /** All of it is within the limit. */
    SAFE(Tone.GOOD),
    /** All of it is above the limit. */
    UNSAFE(Tone.BAD),
    /** It spans the limit, or too many trials had no truth to judge by. */
    UNDECIDED(Tone.CAUTION);

    private final Tone tone;

    Safety(Tone tone) {
      this.tone = tone;
    }

    public Tone tone() {
      return tone;
    }
  }

  static VerdictRisk of(Verdicts verdicts) {
    return of(verdicts, DEFAULT_MAX_RISK, Collections.emptySortedMap());
  }

  /** {@code stopped} counts the false accepts by the least guard band that would fail them. */
  static VerdictRisk of(Verdicts verdicts, double maxRisk, SortedMap<Double, Integer> stopped) {
    Proportion missed =
        new Proportion(verdicts.nonconforming().pass(), verdicts.nonconforming().total());
    Proportion rejected =
        new Proportion(verdicts.conforming().fail(), verdicts.conforming().total());
    Safety conclusion = safety(verdicts, missed.count(), maxRisk);
    return new VerdictRisk(
        conclusion,
        maxRisk,
        missed.rate(),
        missed.low(),
        missed.high(),
        rejected.rate(),
        rejected.low(),
        rejected.high(),
        conclusion == Safety.SAFE ? null : safeGuardBand(verdicts, maxRisk, stopped));
  }

  private static @Nullable Double safeGuardBand(
      Verdicts verdicts, double maxRisk, SortedMap<Double, Integer> stopped) {
    int passed = verdicts.nonconforming().pass();
    for (Map.Entry<Double, Integer> step : stopped.entrySet()) {
      passed -= step.getValue();
      if (safety(verdicts, passed, maxRisk) == Safety.SAFE) {
        return step.getKey();
      }
    }
    return null;
  }

  private static Safety safety(Verdicts verdicts, int passed, double maxRisk) {
    Proportion missed = new Proportion(passed, verdicts.nonconforming().total());
    if (missed.low() > maxRisk) {
      return Safety.UNSAFE;
    }
    boolean typical =
        verdicts.undetermined().total() <= Conclusion.MOST_WITHOUT_RESULT * verdicts.all().total();
    return typical && missed.high() <= maxRisk ? Safety.SAFE : Safety.UNDECIDED;
  }
}

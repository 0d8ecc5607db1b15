package thermotwin.scenarios.validation.internal;

import java.util.List;
import java.util.Locale;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Document;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.validation.Conclusion;
import thermotwin.scenarios.validation.Variant;
import thermotwin.scenarios.validation.VerdictRisk;
import thermotwin.scenarios.validation.VerdictRisk.Safety;
import thermotwin.scenarios.validation.Verdicts;

/** The risk of a wrong verdict in words, and the banner that sets it beside the uncertainty. */
public record RiskWords(Verdicts verdicts, VerdictRisk risk) {
  public static final String GRID =
      "The risk depends on the twin's grid, which is not yet shown to converge.";

  private static final List<Tone> WORSE_LAST = List.of(Tone.GOOD, Tone.CAUTION, Tone.BAD);

  public RiskWords(Variant outcome) {
    this(outcome.verdicts(), outcome.verdictRisk());
  }

  /** Both answers, under the heading and in the colour of the worse. */
  public Document.Banner banner(Conclusion uncertainty, String reason) {
    if (WORSE_LAST.indexOf(tone()) <= WORSE_LAST.indexOf(uncertainty.tone())) {
      return new Document.Banner(uncertainty.tone(), uncertainty.label(), reason + " " + answer());
    }
    return new Document.Banner(
        tone(),
        risk.conclusion() == Safety.SAFE
            ? "Verdict too strict"
            : "Verdict " + Scalars.spelling(risk.conclusion()),
        answer() + " Uncertainty: " + uncertainty.label().toLowerCase(Locale.ROOT) + ". " + reason);
  }

  private Tone tone() {
    if (givesNoVerdict()) {
      return Tone.GOOD;
    }
    return risk.conclusion() == Safety.SAFE && tooStrict()
        ? Tone.CAUTION
        : risk.conclusion().tone();
  }

  /** A calibration without a tolerance releases nothing, and so has no verdict to get wrong. */
  private boolean givesNoVerdict() {
    Verdicts.Counts all = verdicts.all();
    return !verdicts.judged() && all.notAssessed() > 0 && all.pass() + all.fail() == 0;
  }

  /** A survey that passes nothing misses nothing, which is no reason for comfort. */
  private boolean tooStrict() {
    return 2 * verdicts.conforming().pass() < verdicts.conforming().total();
  }

  private String answer() {
    if (givesNoVerdict()) {
      return "The plan gives no verdict, so none was judged.";
    }
    String opening = "The verdict is " + Scalars.spelling(risk.conclusion()) + ": ";
    if (!verdicts.judged()) {
      return opening + "no trial had both a tolerance and a hold to judge it by.";
    }
    return opening + evidence() + strictness() + guardBand() + " " + GRID;
  }

  private String evidence() {
    Verdicts.Counts bad = verdicts.nonconforming();
    if (bad.total() == 0) {
      return "no world was nonconforming, so these trials cannot show how often bad equipment would pass.";
    }
    String found =
        "%s of %s nonconforming worlds passed (%s), where %s is allowed."
            .formatted(
                bad.pass(),
                bad.total(),
                ValidationWords.interval(risk.missedLow(), risk.missedHigh()),
                ValidationWords.nominal(risk.maxRisk()));
    if (risk.conclusion() != Safety.UNDECIDED) {
      return found;
    }
    return found
        + (risk.missedHigh() > risk.maxRisk()
            ? " These are too few to tell."
            : " But " + verdicts.undetermined().total() + " trials could not be judged.");
  }

  private String strictness() {
    Verdicts.Counts good = verdicts.conforming();
    return tooStrict()
        ? " Only %s of %s conforming worlds passed.".formatted(good.pass(), good.total())
        : "";
  }

  private String guardBand() {
    Double multiple = risk.safeGuardBand();
    if (multiple == null) {
      return risk.conclusion() == Safety.UNSAFE
          ? " These trials show no guard band that would make it safe."
          : "";
    }
    return " A guard band of %1$s U would have made it safe; the what-if guard-band=%1$s shows how much good equipment that fails."
        .formatted(Numbers.plain(multiple));
  }

  /** The consumer's and the producer's risk. */
  public List<Block.KeyFigure> figures() {
    return List.of(
        new Block.KeyFigure(
            "Consumer's risk",
            ValidationWords.percent(risk.missed()),
            basis(risk.missedLow(), risk.missedHigh(), verdicts.nonconforming(), "nonconforming"),
            risk.conclusion().tone()),
        new Block.KeyFigure(
            "Producer's risk",
            ValidationWords.percent(risk.rejected()),
            basis(risk.rejectedLow(), risk.rejectedHigh(), verdicts.conforming(), "conforming"),
            tooStrict() ? Tone.CAUTION : Tone.PLAIN));
  }

  /** The same as a line of text. */
  public String line() {
    List<String> parts =
        figures().stream()
            .map(figure -> figure.label() + " " + figure.value() + " (" + figure.detail() + ").")
            .toList();
    return String.join(" ", parts);
  }

  private static String basis(double low, double high, Verdicts.Counts worlds, String kind) {
    return worlds.total() == 0
        ? "no " + kind + " world"
        : ValidationWords.interval(low, high) + " of " + worlds.total() + " " + kind;
  }
}

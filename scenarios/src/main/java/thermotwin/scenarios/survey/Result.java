package thermotwin.scenarios.survey;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.Audience;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.finding.Requirement;
import thermotwin.analysis.finding.Value;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.method.Account;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * What {@code result.json} and {@code --json} hold.
 *
 * @param phases end to end, from the first scan to the last
 * @param documentId that of the report
 * @param plugins the jars that took part, as the report names them
 */
public record Result(
    @JsonProperty("method") String methodId,
    TemperatureUnit unit,
    boolean simulated,
    Verdict verdict,
    String reason,
    @JsonProperty("findings") List<Found> found,
    List<Required> requirements,
    List<Stretch> phases,
    List<PointResult> points,
    String digest,
    String documentId,
    List<String> plugins) {
  /**
   * A finding, in words and as data.
   *
   * @param values its figures by name, unrounded
   */
  public record Found(
      Block.Severity severity,
      String code,
      String message,
      Audience audience,
      Place place,
      Map<String, Double> values) {
    /** Gravest first. */
    public static List<Found> allOf(Account account) {
      List<Block.Finding> worded = account.worded();
      return IntStream.range(0, worded.size())
          .mapToObj(i -> of(account.findings().get(i), worded.get(i)))
          .toList();
    }

    /** A program may have put findings of its own, in words, in place of the account's. */
    static List<Found> allOf(Assessment assessment) {
      return assessment.findings().equals(assessment.account().worded())
          ? allOf(assessment.account())
          : assessment.findings().stream().map(Found::of).toList();
    }

    private static Found of(Block.Finding worded) {
      return new Found(
          worded.severity(),
          worded.code(),
          worded.message(),
          Audience.CUSTOMER,
          Place.NONE,
          Map.of());
    }

    private static Found of(Finding finding, Block.Finding worded) {
      Map<String, Double> figures = new LinkedHashMap<>();
      finding
          .values()
          .forEach(
              (name, value) -> {
                if (value instanceof Value.Figure figure) {
                  figures.put(name, figure.number());
                }
              });
      return new Found(
          worded.severity(),
          worded.code(),
          worded.message(),
          finding.audience(),
          finding.place(),
          figures);
    }
  }

  /** A requirement, with its evidence in words. */
  public record Required(String code, String title, Requirement.State state, String evidence) {
    public static Required of(Requirement requirement) {
      return new Required(
          requirement.criterion().code(),
          requirement.criterion().title(),
          requirement.state(),
          requirement.evidence().text());
    }
  }

  /** A phase, with its reason in words. */
  public record Stretch(String kind, double fromS, double toS, String reason) {
    static Stretch of(Phase phase) {
      return new Stretch(phase.kind(), phase.fromS(), phase.toS(), phase.reason().text());
    }
  }

  /** Of a bundled method, without requirements, phases or an ID. */
  public Result(
      MethodName method,
      TemperatureUnit unit,
      boolean simulated,
      Verdict verdict,
      String reason,
      List<Block.Finding> findings,
      List<PointResult> points,
      String digest) {
    this(
        method.toString(),
        unit,
        simulated,
        verdict,
        reason,
        findings.stream().map(Found::of).toList(),
        List.of(),
        List.of(),
        points,
        digest,
        "",
        List.of());
  }

  /**
   * The method, if it is a bundled one.
   *
   * @throws IllegalArgumentException for a plug-in's; see {@link #methodId}
   */
  public MethodName method() {
    return Scalars.constant(MethodName.class, methodId);
  }

  /** In words alone. */
  public List<Block.Finding> findings() {
    return found.stream()
        .map(one -> new Block.Finding(one.severity(), one.code(), one.message()))
        .toList();
  }
}

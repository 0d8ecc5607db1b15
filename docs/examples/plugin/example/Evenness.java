package example;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.SteadyMethod;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.uncertainty.Uncertainty;

/** An imaginary house method: the test sensors' means must lie close together. */
public final class Evenness extends SteadyMethod<Evenness.Point> implements MethodProvider {
  private static final Criterion EVEN = Criterion.limit("even", "The surface is evenly hot");
  private static final FindingType UNEVEN =
      FindingType.fail(
          "uneven", EVEN, "The means span {span:difference 2}; the limit is {limit:difference}.");

  /** The plan's section. */
  public record Settings(
      @JsonPropertyDescription("How far the means may differ, in place of the rule's limit.")
          @Quantity(Quantity.Kind.DIFFERENCE)
          @Nullable Double maxSpan) {}

  /** One entry of {@code points} in the JSON. */
  public record Point(
      double setpoint,
      double holdStartS,
      double holdEndS,
      List<ChannelResult> channels,
      double span,
      @JsonIgnore Uncertainty reading)
      implements PointResult {
    @Override
    public String summary(TemperatureUnit unit) {
      return Message.of("{at:temperature}: span {span:difference 2}", setpoint, span)
          .in(unit)
          .text();
    }
  }

  @Override
  public String name() {
    return "evenness";
  }

  @Override
  public Method method() {
    return this;
  }

  @Override
  public Map<String, Class<? extends Record>> sections() {
    return Map.of("evenness", Settings.class);
  }

  @Override
  public Optional<String> ruleFile() {
    return Optional.of(
        """
        standard: House method
        version: "1"
        rules:
          hold_min: {title: least hold (min), value: 10, source: our own}
          drift_k: {title: largest drift in that time (K), value: 0.3, source: our own}
          max_interval_s: {title: longest time between readings (s), value: 60, source: our own}
          max_span_k: {title: largest span of the means (K), value: 5, source: our own}
        """);
  }

  @Override
  protected String title() {
    return "Evenness of a hot surface";
  }

  @Override
  protected Point judge(Held hold, Findings findings) {
    Double given = hold.plan().settings().get(Settings.class).maxSpan();
    double limit =
        given != null
            ? given
            : hold.plan().unit().fromKelvinDifference(hold.rules().applyAsDouble("max_span_k"));
    DoubleSummaryStatistics means =
        hold.channels().stream()
            .filter(channel -> channel.role() == Role.TEST)
            .mapToDouble(ChannelResult::mean)
            .summaryStatistics();
    double span = means.getCount() < 2 ? Double.NaN : means.getMax() - means.getMin();
    // With a span of NaN neither branch is taken: the requirement is not shown, and nothing passes.
    findings.require(EVEN);
    if (span <= limit) {
      findings.met(EVEN, "The means span {span:difference 2}.", span);
    } else if (span > limit) {
      findings.add(UNEVEN, span, limit);
    }
    return new Point(
        hold.setpoint().value(), hold.fromS(), hold.toS(), hold.channels(), span, hold.reading());
  }

  @Override
  protected List<Block> results(Plan plan, List<Point> points) {
    Table.Builder table = Table.titled("Evenness").text("Result");
    points.forEach(point -> table.row(point.summary(plan.unit())));
    return List.of(table.build());
  }
}

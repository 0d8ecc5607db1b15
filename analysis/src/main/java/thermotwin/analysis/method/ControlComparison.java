package thermotwin.analysis.method;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.method.point.AccuracyPoint;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;

/** How the equipment's own sensors read against the test sensors. */
final class ControlComparison {
  private ControlComparison() {}

  /** Empty without a process sensor, and for a test whose results are this comparison already. */
  static Optional<Section> of(Assessment assessment) {
    Plan plan = assessment.plan();
    Words words = new Words(plan.unit());
    int decimals = Math.min(2, MethodProviders.of(plan).decimals());
    Table.Builder table =
        Table.titled("")
            .text("Set-point", "Process sensor")
            .numbers(
                "Its mean" + words.inDegrees(),
                "Test mean" + words.inDegrees(),
                "Difference" + words.inDifference(),
                "From the coldest" + words.inDifference(),
                "From the hottest" + words.inDifference());
    for (PointResult point : assessment.points()) {
      DoubleSummaryStatistics tests =
          withResult(point, Role.TEST).mapToDouble(ChannelResult::mean).summaryStatistics();
      if (tests.getCount() > 0 && !(point instanceof AccuracyPoint)) {
        withResult(point, Role.PROCESS)
            .forEach(
                process ->
                    table.row(
                        words.nominal(point.setpoint()),
                        process.name(),
                        Numbers.fixed(process.mean(), decimals),
                        Numbers.fixed(tests.getAverage(), decimals),
                        Numbers.signed(process.mean() - tests.getAverage(), decimals),
                        Numbers.signed(process.mean() - tests.getMin(), decimals),
                        Numbers.signed(process.mean() - tests.getMax(), decimals)));
      }
    }
    return Optional.of(table.build())
        .filter(built -> !built.rows().isEmpty())
        .map(
            built ->
                Section.of(
                    "Control against test readings",
                    built,
                    new Block.Note(
                        "Means over the hold. Each difference is the process sensor's minus that of all the test sensors, of the coldest, or of the hottest. They are given for information.")));
  }

  private static Stream<ChannelResult> withResult(PointResult point, Role role) {
    return point.channels().stream()
        .filter(result -> result.role() == role && !Double.isNaN(result.mean()));
  }
}

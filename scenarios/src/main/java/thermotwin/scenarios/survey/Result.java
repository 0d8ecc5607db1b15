package thermotwin.scenarios.survey;

import java.util.List;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.report.Block.Finding;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** What {@code result.json} and {@code --json} hold. */
public record Result(
    MethodName method,
    TemperatureUnit unit,
    boolean simulated,
    Verdict verdict,
    String reason,
    List<Finding> findings,
    List<PointResult> points,
    String digest) {}

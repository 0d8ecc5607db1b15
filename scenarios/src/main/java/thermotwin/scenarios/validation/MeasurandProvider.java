package thermotwin.scenarios.validation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import thermotwin.analysis.method.ChannelResult;
import thermotwin.analysis.method.PointResult;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.uncertainty.Uncertainty;

/**
 * Lets {@code validate} try a plug-in's method, by saying what the true value of each result is. A
 * jar names its provider in {@code
 * META-INF/services/thermotwin.scenarios.validation.MeasurandProvider}. The method must give one
 * {@link PointResult} for each set-point, in the plan's order. All values are in the plan's unit,
 * and the provider must be safe for several threads.
 */
public interface MeasurandProvider {
  /** The method's name, as in a plan. */
  String method();

  /** What the method reports with an uncertainty at every set-point; at least one. */
  List<Measurand> measurands(Plan plan);

  /**
   * What a perfect observer would conclude at one set-point. Any verdict but a pass or a fail
   * leaves that trial out of the false accepts and false rejects.
   */
  default Verdict trueVerdict(Plan plan, SetPoint setpoint, TrueHold hold) {
    return Verdict.NOT_ASSESSED;
  }

  /**
   * One reported quantity.
   *
   * @param meaning its true value in words, for the report
   * @param stated picks it from the method's result at a set-point that has a hold; empty if there
   *     is none
   */
  record Measurand(
      String name,
      String meaning,
      Function<PointResult, Optional<Stated>> stated,
      ToDoubleFunction<TrueHold> truth) {}

  /** A value as reported, and the budget whose expanded uncertainty it claims. */
  record Stated(double value, Uncertainty uncertainty) {}

  /**
   * The true temperatures during the hold that the method chose, at every step of the solver. Only
   * Thermotwin implements this.
   */
  interface TrueHold {
    /** Where the twin has each test sensor, in the plan's order, with no correction. */
    List<ChannelResult> tests();

    /** The lowest at the test and process sensors' positions and throughout the work zone. */
    double lowest();

    double highest();
  }
}

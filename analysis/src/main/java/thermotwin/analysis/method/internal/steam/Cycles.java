package thermotwin.analysis.method.internal.steam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.Scatter;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.internal.steam.CycleAttempt.Kind;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.plan.SteamOptions;
import thermotwin.analysis.recording.Series;

/**
 * Finds every start of the steriliser in a log. Each heating is the first of these that fits:
 *
 * <ol>
 *   <li>a cycle: it reaches the band, or stays near it;
 *   <li>an aborted cycle: it stays under pressure for longer than a pulse;
 *   <li>air removal: a pulse from which the next heating follows at once;
 *   <li>drying: it follows a cycle's exhaust at once, without pressure;
 *   <li>no steam: the chamber is merely warm;
 *   <li>unexplained.
 * </ol>
 */
final class Cycles {
  private static final int MOST_CYCLES = 100;

  private final SteamRules rules;
  private final Plan plan;
  private final Series timesS;
  private final Series level;
  private final Optional<Series> saturation;
  private final RuleBook.Row pulse;
  private final double restBand;
  private final List<CycleAttempt> attempts = new ArrayList<>();
  private int index;
  private int takenAtIndex;

  private Cycles(SteamRules rules, Series timesS, Series level, Optional<Series> saturation) {
    this.rules = rules;
    this.plan = rules.plan();
    this.timesS = timesS;
    this.level = level;
    this.saturation = saturation;
    this.pulse = rules.book().row("pulse");
    this.restBand = rules.kelvin(rules.book().row("pause").get("rest_k"));
  }

  /** In order of time, with an empty one for each set-point that was not run. */
  static List<CycleAttempt> find(
      SteamRules rules, Series timesS, Series level, Optional<Series> saturation) {
    return new Cycles(rules, timesS, level, saturation).find();
  }

  /** The chamber's temperature: the median of the test sensors, or the reference if hotter. */
  static Series level(Stage stage) {
    List<PlannedChannel> channels = stage.probes().stream().map(MeasuredChannel::channel).toList();
    Series reference =
        CycleReadings.referenceName(stage.plan(), channels)
            .flatMap(stage::named)
            .map(MeasuredChannel::values)
            .orElse(stage.level());
    Series.Builder level = new Series.Builder(stage.scans());
    for (int scan = 0; scan < stage.scans(); scan++) {
      double median = stage.level().get(scan);
      level.add(reference.get(scan) > median ? reference.get(scan) : median);
    }
    return level.build();
  }

  private List<CycleAttempt> find() {
    int[] read = IntStream.range(0, level.size()).filter(this::isRead).toArray();
    int first = 0;
    for (int i = 0; i < read.length; i++) {
      if (i + 1 == read.length || betweenS(read[i], read[i + 1]) > rules.pauseS()) {
        classify(Heating.find(level, read[first], read[i], rules.swing(), rules.vented()));
        first = i + 1;
      }
    }
    for (int i = 0; i < plan.setpoints().size(); i++) {
      int wanted = i;
      if (attempts.stream().noneMatch(one -> one.index() == wanted && answers(one))) {
        attempts.add(CycleAttempt.none(i, level.size()));
      }
    }
    return attempts;
  }

  private boolean answers(CycleAttempt attempt) {
    SetPoint setpoint = plan.setpoints().get(attempt.index());
    return attempt.kind() != Kind.DECLARED
        && (setpoint.holdFromS() == null
            || Plateau.isSetWithin(setpoint, timesS.slice(attempt.from(), attempt.to())));
  }

  /** The heatings of a stretch that was logged without a break. */
  private void classify(List<Heating> heatings) {
    List<Heating> train = new ArrayList<>();
    boolean afterExhaust = false;
    for (int i = 0; i < heatings.size(); i++) {
      Heating heating = heatings.get(i);
      Heating next = i + 1 < heatings.size() ? heatings.get(i + 1) : null;
      boolean leadsOn = next != null && followsAtOnce(heating, next);
      train.add(heating);
      if (takesSetpoint(heating)) {
        add(Kind.TRIED, train);
        countTowardsSetpoint(heating);
      } else if (stalls(heating)) {
        // Without a pressure, a load that the jacket warms again looks the same.
        boolean doubtful = !heating.over() || (afterExhaust && saturation.isEmpty());
        add(doubtful ? Kind.UNEXPLAINED : Kind.ABORTED, train);
      } else if (leadsOn && next != null && !startsAfresh(heating, next)) {
        continue;
      } else if (afterExhaust && train.stream().noneMatch(this::isPressurised)) {
        CycleAttempt dried = attempts.remove(attempts.size() - 1);
        attempts.add(dried.driedUntil(heating.rest(level, restBand), heating.to() + 1));
      } else if (train.stream().anyMatch(this::isSteam)) {
        add(Kind.UNEXPLAINED, train);
      }
      afterExhaust = leadsOn;
      train.clear();
    }
  }

  /** Whether it tries the set-point that is due, or reaches the band of the one after. */
  private boolean takesSetpoint(Heating heating) {
    Watch watch = new Watch(rules, plan.setpoints().get(index));
    for (int scan = heating.from(); scan <= heating.to(); scan++) {
      watch.over(timesS.get(scan), level.get(scan));
    }
    boolean skips =
        !watch.tried()
            && index + 1 < plan.setpoints().size()
            && stalls(heating)
            && rules.band(plan.setpoints().get(index + 1)).sideOf(level.get(heating.peak())) == 0;
    if (skips) {
      index++;
      takenAtIndex = 0;
    }
    return watch.tried() || skips;
  }

  /** A set-point with a hold set by hand stays due until the cycle that has that hold. */
  private void countTowardsSetpoint(Heating heating) {
    Double holdFromS = plan.setpoints().get(index).holdFromS();
    takenAtIndex++;
    if (takenAtIndex >= rules.cyclesRequired()
        && (holdFromS == null || holdFromS <= timesS.get(heating.to()))
        && index + 1 < plan.setpoints().size()) {
      index++;
      takenAtIndex = 0;
    }
  }

  private boolean stalls(Heating heating) {
    return isPressurised(heating)
        && heating.nearPeakS(timesS, level, rules.kelvin(pulse.get("top_k"))) > pulse.get("top_s");
  }

  private boolean followsAtOnce(Heating before, Heating next) {
    int rises = next.foot(level, restBand);
    return betweenS(before.shoulder(level, rules.swing()), rises) <= rules.pauseS()
        && betweenS(before.rest(level, restBand), rises) <= rules.book().row("pause").get("rest_s");
  }

  /** Air removal works its way up, so after a come-up a cooler pulse begins another cycle. */
  private boolean startsAfresh(Heating before, Heating next) {
    return isPressurised(before)
        && level.get(before.peak()) - level.get(next.peak()) >= rules.swing()
        && betweenS(before.shoulder(level, rules.swing()), next.foot(level, restBand))
            > rules.book().row("pause").get("restart_s");
  }

  private boolean isPressurised(Heating heating) {
    return steamPeak(heating) > plan.unit().fromCelsius(pulse.get("pressurised_c"));
  }

  /** A log may begin in a chamber that is still warm. */
  private boolean isSteam(Heating heating) {
    boolean rose = level.get(heating.peak()) - level.get(heating.from()) >= rules.swing();
    return isPressurised(heating)
        || (rose && steamPeak(heating) >= plan.unit().fromCelsius(rules.book().value("steam_c")));
  }

  /** Steam is no hotter than its pressure allows; any more comes from the walls. */
  private double steamPeak(Heating heating) {
    double allowed =
        saturation
            .map(all -> Scatter.largest(all.slice(heating.from(), heating.to() + 1).valid()))
            .orElse(Double.NaN);
    return allowed < level.get(heating.peak()) ? allowed : level.get(heating.peak());
  }

  private void add(Kind kind, List<Heating> train) {
    if (attempts.size() == MOST_CYCLES) {
      throw InputError.of("too-many-cycles", "the log has more than {limit} cycles", MOST_CYCLES)
          .advising("analyse it in parts")
          .exception();
    }
    Heating first = train.get(0);
    Heating last = train.get(train.size() - 1);
    SteamOptions.NotCycle declared = kind == Kind.TRIED ? null : declaration(train).orElse(null);
    attempts.add(
        new CycleAttempt(
            declared != null ? Kind.DECLARED : kind,
            index,
            first.from(),
            first.foot(level, restBand),
            last.foot(level, restBand),
            last.rest(level, restBand),
            last.to() + 1,
            last.over(),
            Scatter.largest(train.stream().mapToDouble(one -> level.get(one.peak()))),
            declared));
  }

  private Optional<SteamOptions.NotCycle> declaration(List<Heating> train) {
    Heating hottest =
        train.stream().max(Comparator.comparingDouble(one -> level.get(one.peak()))).orElseThrow();
    double peakS = timesS.get(hottest.peak());
    return plan.steam().notCycles().stream()
        .filter(period -> period.fromS() <= peakS && peakS <= period.toS())
        .findFirst();
  }

  private boolean isRead(int scan) {
    return !Double.isNaN(level.get(scan));
  }

  private double betweenS(int earlier, int later) {
    return timesS.get(later) - timesS.get(earlier);
  }
}

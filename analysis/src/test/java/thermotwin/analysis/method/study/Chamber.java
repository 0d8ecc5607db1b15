package thermotwin.analysis.method.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * An oven or freezer that follows a programme, seen through lagging sensors. Left alone it keeps
 * every reading of a hold within 80 % of the tolerance.
 */
final class Chamber {
  static final String TUS = "ams2750";
  static final List<String> METHODS = List.of(TUS, "dkd-r-5-7", TUS, "iec-60068-3-5");
  private static final double STEP_S = 2;
  private static final String[] PLACES = {
    "0, 0, 0",
    "0, 0, 1",
    "0, 1, 0",
    "0, 1, 1",
    "1, 0, 0",
    "1, 0, 1",
    "1, 1, 0",
    "1, 1, 1",
    "0.5, 0.5, 0.5"
  };

  final MadeLog log;
  final boolean furnace;
  final List<Double> setpointsC = new ArrayList<>();

  /** The ± tolerance. */
  double toleranceK;

  double intervalS;
  double cyclingK;
  double periodS;
  double noiseK;
  double lagS;
  double spreadK;
  boolean sawtooth;
  boolean listsChannels;
  int sensors = PLACES.length;

  /** When the sensors had caught up with the last set-point, and when its hold ended. */
  double holdFromS;

  double holdToS;

  /** The air's mean temperature at each step, and whether the controller is cycling. */
  private final List<Double> airC = new ArrayList<>(List.of(MadeLog.ROOM_C));

  private final List<Boolean> controlled = new ArrayList<>(List.of(false));

  Chamber(MadeLog log, String method) {
    this.log = log;
    furnace = method.startsWith(TUS);
    toleranceK = furnace ? log.oneOf(3, 5, 6, 8, 10, 14) : log.oneOf(1, 1.5, 2, 3);
    intervalS = furnace ? log.oneOf(10, 20, 30, 60, 60, 120) : log.oneOf(10, 20, 30, 60);
    log.resolution = furnace ? log.oneOf(0.01, 0.1, 0.1, 0.5) : log.oneOf(0.001, 0.01, 0.1);
    cyclingK = toleranceK * log.oneOf(0, 0.05, 0.1, 0.25);
    periodS = Math.max(4.3 * intervalS, log.between(120, 720));
    noiseK = toleranceK * log.between(0.004, 0.015);
    lagS = log.between(10, 150);
    spreadK = toleranceK * log.between(0.1, 0.35);
    sawtooth = log.random.nextBoolean();
    listsChannels = log.random.nextBoolean();
  }

  /** The drift that the method's documents call steady, in K/s. */
  double driftLimit() {
    return (furnace ? Math.min(1, 0.1 * toleranceK) : 0.3) / 1800;
  }

  double hot() {
    return Math.rint(furnace ? log.between(200, 1000) : log.between(70, 180));
  }

  double cold() {
    toleranceK = Math.min(toleranceK, 6);
    cyclingK = Math.min(cyclingK, 0.25 * toleranceK);
    spreadK = Math.min(spreadK, 0.35 * toleranceK);
    noiseK = Math.min(noiseK, 0.015 * toleranceK);
    return Math.rint(log.between(-80, -30));
  }

  double nowS() {
    return (airC.size() - 1) * STEP_S;
  }

  double air() {
    return airC.get(airC.size() - 1);
  }

  /** Follows a function of the seconds from now. */
  Chamber follow(double durationS, boolean cycling, DoubleUnaryOperator celsius) {
    for (double t = STEP_S; t <= durationS; t += STEP_S) {
      airC.add(celsius.applyAsDouble(t));
      controlled.add(cycling);
    }
    return this;
  }

  Chamber ramp(double toC, double kelvinsPerMin) {
    double from = air();
    double durationS = Math.abs(toC - from) / kelvinsPerMin * 60;
    return follow(durationS, false, t -> from + (toC - from) * t / durationS)
        .follow(STEP_S, false, t -> toC);
  }

  /** Ramps to a set-point of the plan, easing in as a controller does. */
  Chamber reach(double setpointC) {
    setpointsC.add(setpointC);
    return settleAt(setpointC);
  }

  Chamber settleAt(double celsius) {
    double rate = furnace ? log.between(3, 20) : log.between(1, 5);
    double easeS = log.between(30, 240);
    double away =
        Math.copySign(Math.min(Math.abs(air() - celsius), rate * easeS / 60), air() - celsius);
    ramp(celsius + away, rate);
    follow(8 * Math.max(easeS, lagS), true, t -> celsius + away * Math.exp(-t / easeS));
    holdFromS = nowS();
    return this;
  }

  Chamber stay(double minutes) {
    double level = air();
    return follow(minutes * 60, true, t -> level);
  }

  /** Well over what the method asks. */
  Chamber hold() {
    stay(furnace ? log.between(45, 130) : log.between(75, 150));
    holdToS = nowS();
    return this;
  }

  /** Moves by some tolerances within a few minutes, and stays. */
  Chamber step(double tolerances, double minutes) {
    double from = air();
    double riseS = log.between(30, 240);
    return follow(
        minutes * 60, true, t -> from + tolerances * toleranceK * -Math.expm1(-t / riseS));
  }

  /** A smooth excursion of some tolerances, and back. */
  Chamber bump(double tolerances, double minutes) {
    double from = air();
    return follow(
        minutes * 60,
        true,
        t -> from + tolerances * toleranceK * Math.pow(Math.sin(Math.PI * t / minutes / 60), 2));
  }

  Chamber slope(double kelvinsPerS, double minutes) {
    double from = air();
    return follow(minutes * 60, true, t -> from + kelvinsPerS * t);
  }

  /** Switched off, by Newton's law. */
  Chamber coast() {
    return coast(log.between(30, 120));
  }

  Chamber coast(double minutes) {
    double from = air();
    double constantS = 3600 * (furnace ? log.between(0.7, 5) : log.between(0.4, 2));
    return follow(
        minutes * 60,
        false,
        t -> MadeLog.ROOM_C + (from - MadeLog.ROOM_C) * Math.exp(-t / constantS));
  }

  /** Scans the sensors over the whole programme, and writes the plan. */
  Chamber record() {
    scan();
    log.plan.append("setpoints: ").append(setpointsC.stream().map(log::shown).toList());
    log.plan.append("\ntolerance: ").append(log.shownDifference(toleranceK)).append('\n');
    if (!furnace) {
      log.plan.append("reference_channel: T9\n");
    } else if (listsChannels) {
      log.plan.append("equipment: {work_zone: {size_m: [1, 1, 1]}}\nchannels:\n");
      for (int i = 0; i < sensors; i++) {
        log.plan
            .append("  - {name: T")
            .append(i + 1)
            .append(", corrected: true, position_m: [")
            .append(PLACES[i])
            .append("]}\n");
      }
    }
    return this;
  }

  void scan() {
    int every = (int) (intervalS / STEP_S);
    log.timesS =
        IntStream.rangeClosed(0, (airC.size() - 1) / every)
            .mapToDouble(i -> i * intervalS)
            .toArray();
    double start = log.between(0, 1);
    for (int i = 0; i < sensors; i++) {
      double offset = log.between(-spreadK, spreadK);
      double follows = -Math.expm1(-STEP_S / (lagS * log.between(0.5, 1)));
      double share = log.between(0.6, 1);
      double[] readings = new double[log.timesS.length];
      double tip = MadeLog.ROOM_C;
      double swing = 0;
      for (int step = 0; step < airC.size(); step++) {
        double turn = (step * STEP_S / periodS + start) % 1;
        double wave =
            sawtooth
                ? 2 * Math.min(turn / 0.3, (1 - turn) / 0.7) - 1
                : Math.sin(2 * Math.PI * turn);
        swing += ((controlled.get(step) ? share * cyclingK * wave : 0) - swing) * 0.2;
        tip += (airC.get(step) - tip) * follows;
        if (step % every == 0) {
          double warmed = Math.min(1, Math.abs(tip - MadeLog.ROOM_C) / 30);
          readings[step / every] =
              tip + swing + offset * warmed + noiseK * log.random.nextGaussian();
        }
      }
      log.temperatures.put("T" + (i + 1), readings);
    }
  }

  double[] corner() {
    return log.sensor(log.random.nextInt(8));
  }

  /** A time well inside the last hold. */
  double midHoldS() {
    return holdFromS + (holdToS - holdFromS) * log.between(0.35, 0.65);
  }

  /** Takes a sensor out into the room. */
  void withdraw(double[] readings, double atS) {
    double from = readings[log.scanAt(atS)];
    double constantS = log.between(20, 120);
    for (int scan = log.scanAt(atS); scan < readings.length; scan++) {
      readings[scan] =
          MadeLog.ROOM_C
              + (from - MadeLog.ROOM_C) * Math.exp(-(log.timesS[scan] - atS) / constantS)
              + noiseK * log.random.nextGaussian();
    }
  }
}

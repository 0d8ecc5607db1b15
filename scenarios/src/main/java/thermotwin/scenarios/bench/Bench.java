package thermotwin.scenarios.bench;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.family.internal.Planned;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.rack.Rack;
import thermotwin.scenarios.bench.internal.StandIns;
import thermotwin.scenarios.bench.internal.TwinTerminals;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.twin.Twin;
import thermotwin.twin.spec.TwinSpec;

/**
 * A scenario's twin behind an emulated logger and controller, which any client reaches over
 * sockets.
 *
 * <pre>{@code
 * try (Bench bench = Bench.start(Scenario.load("oven-ams2750"), 1, Pace.onDemand())) {
 *   bench.listen();
 *   String resource = bench.instruments().get("logger").address();
 * }
 * }</pre>
 */
public final class Bench implements AutoCloseable {
  public static final String LOOPBACK = "127.0.0.1";

  private static final int START_HOUR = 8;

  private final Twin twin;
  private final Rack rack;
  private final Map<String, Emulator> instruments = new LinkedHashMap<>();

  private Bench(Twin twin, Rack rack) {
    this.twin = twin;
    this.rack = rack;
  }

  /** Builds the twin and the instruments that the plan names; they do not listen yet. */
  public static Bench start(Scenario scenario, long seed, Pace pace) {
    Plan plan = scenario.plan();
    TwinSpec spec = scenario.twin();
    Set<String> loggers = scenario.checking(() -> StandIns.loggers(plan)).keySet();
    scenario.checking(() -> Planned.controller(plan));
    Twin twin = new Twin(spec, seed);
    scenario.checking(() -> StandIns.programmed(plan, twin));
    Bench bench = new Bench(twin, Rack.start(pace, spec.date().atTime(START_HOUR, 0)));
    // Keeps the twin abreast of the clock, so that no one query has hours to catch up on.
    bench.rack.onAdvance(twin::setpointCelsius);
    loggers.forEach(
        role ->
            bench.instruments.put(role, bench.rack.addLogger(plan, role, new TwinTerminals(twin))));
    bench.instruments.put(Plan.CONTROLLER, bench.rack.addController(plan, new TwinLoop(twin)));
    return bench;
  }

  /** Serves every instrument on a free loopback port. */
  public void listen() {
    instruments.values().forEach(instrument -> instrument.listen(LOOPBACK, 0));
  }

  /** The loggers and then the controller, by role. */
  public Map<String, Emulator> instruments() {
    return Collections.unmodifiableMap(instruments);
  }

  /** Where each instrument listens, by role. */
  public Map<String, String> addresses() {
    Map<String, String> addresses = new LinkedHashMap<>();
    instruments.forEach((role, instrument) -> addresses.put(role, instrument.address()));
    return addresses;
  }

  /** The clock and its pace. */
  public Rack rack() {
    return rack;
  }

  /** Runs a task on the twin, with the present time (s), on the one thread that may touch it. */
  public <T> CompletableFuture<T> call(BiFunction<Twin, Double, T> task) {
    return rack.call(() -> task.apply(twin, rack.nowS()));
  }

  /** Plays the operator, who sets the equipment by hand unless it has a programme of its own. */
  public void dial(double setpointCelsius) {
    call((equipment, nowS) -> {
          if (equipment.spec().programme().isEmpty()) {
            equipment.setSetpoint(nowS, setpointCelsius);
          }
          return nowS;
        })
        .join();
  }

  @Override
  public void close() {
    rack.close();
  }
}

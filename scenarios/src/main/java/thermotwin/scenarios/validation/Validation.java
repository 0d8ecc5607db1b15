package thermotwin.scenarios.validation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.internal.Disk;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.validation.internal.ValidationWords;
import thermotwin.scenarios.validation.internal.trial.Trial;
import thermotwin.scenarios.world.World;
import thermotwin.twin.Draw;
import thermotwin.twin.ErrorSource;

/**
 * Runs a plan in many worlds drawn from its twin, and compares what it reports with what is true.
 * Trials are numbered from 1 and depend only on the seed and their number, never on the threads.
 *
 * <pre>{@code
 * Validation validation = Validation.of(Scenario.load("oven-sat"), Validation.Settings.of(1000, 1));
 * ValidationResult result = validation.run(folder, progress -> {});
 * result.write(folder);
 * }</pre>
 */
public final class Validation {
  /**
   * What to run.
   *
   * @param studySources whether to repeat some trials with each source of error switched off
   * @param maxRisk the share of nonconforming worlds that a safe verdict may pass
   */
  public record Settings(
      int trials,
      long seed,
      int threads,
      List<WhatIf> whatIfs,
      boolean studySources,
      double maxRisk) {
    private static final int MAX_TRIALS = 10_000_000;
    private static final int MAX_THREADS = 256;

    public Settings {
      whatIfs = List.copyOf(whatIfs);
      if (trials < 1 || trials > MAX_TRIALS) {
        throw InputError.of(
                "out-of-range",
                "trials must be from 1 to {limit}, not {trials}",
                MAX_TRIALS,
                trials)
            .exception();
      } else if (threads < 1 || threads > MAX_THREADS) {
        throw InputError.of(
                "out-of-range",
                "threads must be from 1 to {limit}, not {threads}",
                MAX_THREADS,
                threads)
            .exception();
      } else if (!(maxRisk > 0 && maxRisk < 1)) {
        throw InputError.of(
                "out-of-range",
                "the largest risk must be above 0 and below 1, such as 0.05 for 5 %, not {risk}",
                Double.toString(maxRisk))
            .exception();
      }
      WhatIf.checkCount(whatIfs.size());
    }

    /** With a largest risk of 5 %. */
    public Settings(
        int trials, long seed, int threads, List<WhatIf> whatIfs, boolean studySources) {
      this(trials, seed, threads, whatIfs, studySources, VerdictRisk.DEFAULT_MAX_RISK);
    }

    /** On every processor, with the study of sources and no what-if. */
    public static Settings of(int trials, long seed) {
      return new Settings(
          trials,
          seed,
          Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()),
          List.of(),
          true,
          VerdictRisk.DEFAULT_MAX_RISK);
    }

    public Settings withThreads(int count) {
      return new Settings(trials, seed, count, whatIfs, studySources, maxRisk);
    }

    public Settings withWhatIfs(List<WhatIf> variants) {
      return new Settings(trials, seed, threads, variants, studySources, maxRisk);
    }

    public Settings withStudySources(boolean study) {
      return new Settings(trials, seed, threads, whatIfs, study, maxRisk);
    }

    public Settings withMaxRisk(double share) {
      return new Settings(trials, seed, threads, whatIfs, studySources, share);
    }
  }

  /** How far a validation has come, and an estimate of the time that the rest will take. */
  public record Progress(int done, int total, double remainingS) {}

  // The first trials are studied, so that a short run has some, and then every few up to a limit.
  private static final int STUDIED_AT_FIRST = 10;
  private static final int STUDIED_EVERY = 20;
  private static final int STUDIED_UP_TO = 1000;

  /** Enough work in hand to keep every thread busy while one is in a studied trial. */
  private static final int QUEUED_PER_THREAD = 64;

  /** One trial of every variant; {@code without} is empty if it was not studied. */
  private record Round(
      Draw draw, List<Trial> trials, Map<ErrorSource, Trial> without, @Nullable Trial withoutAny) {}

  private final String name;
  private final Settings settings;
  private final List<Rehearsal> variants = new ArrayList<>();
  private final List<Tally> tallies;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean cancelled;

  private Validation(Scenario scenario, Settings settings) {
    this.name = scenario.name();
    this.settings = settings;
    variants.add(new Rehearsal(scenario));
    for (WhatIf whatIf : settings.whatIfs()) {
      Scenario changed = whatIf.applyTo(scenario);
      try {
        variants.add(new Rehearsal(changed));
      } catch (InputException e) {
        throw InputError.of(
                "what-if-refused", "{change}: {cause}", whatIf.name(), InputError.from(e).message())
            .exception(e);
      }
    }
    tallies = variants.stream().map(variant -> new Tally(variant.quantities())).toList();
  }

  /**
   * Checks the scenario and every what-if; nothing runs yet.
   *
   * @throws InputException if one of them cannot be validated
   */
  public static Validation of(Scenario scenario, Settings settings) {
    return new Validation(scenario, settings);
  }

  /** The world of one trial. Surveyed in full with its seed, it gives that trial's result. */
  public World world(int trial) {
    return variants.get(0).world(Draw.of(settings.seed(), trial));
  }

  /**
   * Runs the trials, once, and writes them to {@code trials.csv} and {@code verdicts.csv} as they
   * come. Progress is reported on the calling thread after each.
   */
  public ValidationResult run(Path folder, Consumer<Progress> listener) {
    if (started.getAndSet(true)) {
      throw new IllegalStateException("a validation runs only once");
    }
    ExecutorService pool = Executors.newFixedThreadPool(settings.threads(), Validation::worker);
    try (TrialFiles files = new TrialFiles(folder, variants.get(0).quantities())) {
      Eta eta =
          new Eta(
              IntStream.rangeClosed(1, settings.trials()).mapToLong(this::surveysOf).sum(),
              System::nanoTime);
      Deque<CompletableFuture<Round>> queue = new ArrayDeque<>();
      int queued = 0;
      for (int done = 1; done <= settings.trials() && !cancelled; done++) {
        while (queued < settings.trials()
            && queue.size() < QUEUED_PER_THREAD * settings.threads()) {
          int trial = ++queued;
          queue.add(CompletableFuture.supplyAsync(() -> round(trial), pool));
        }
        Round round = queue.remove().join();
        files.add(round.draw(), round.trials().get(0));
        add(round);
        listener.accept(new Progress(done, settings.trials(), eta.after(surveysOf(done))));
      }
    } catch (IOException e) {
      throw Disk.fault(folder, e);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      } else if (!(e.getCause() instanceof CancellationException)) {
        throw e;
      }
    } finally {
      cancelled = true;
      pool.shutdownNow();
    }
    return result();
  }

  /** Makes {@link #run} return with the trials done. Any thread may call it. */
  public void cancel() {
    cancelled = true;
  }

  private ValidationResult result() {
    Tally tally = tallies.get(0);
    Plan plan = variants.get(0).plan();
    Variant base = tally.result("", settings.maxRisk());
    List<Variant> whatIfs =
        IntStream.range(1, tallies.size())
            .mapToObj(
                i ->
                    tallies.get(i).result(settings.whatIfs().get(i - 1).name(), settings.maxRisk()))
            .toList();
    return new ValidationResult(
        name,
        plan.methodId(),
        plan.unit(),
        settings.seed(),
        tally.trials(),
        settings.trials(),
        tally.studied(),
        base.conclusion(),
        new Reason(new ValidationWords(plan.unit())).of(base, tally.trials(), settings.trials()),
        base.noResult(),
        base.verdicts().falseAccept().rate(),
        base.verdicts().falseReject().rate(),
        base.quantities(),
        base.verdicts(),
        base.layout(),
        whatIfs,
        plan,
        variants.get(0).design(),
        base.verdictRisk());
  }

  private void add(Round round) {
    Trial planned = round.trials().get(0);
    tallies.get(0).add(planned);
    for (int i = 1; i < tallies.size(); i++) {
      tallies.get(i).add(round.trials().get(i), planned);
    }
    if (round.withoutAny() != null) {
      tallies.get(0).study(planned, round.without(), round.withoutAny());
    }
  }

  private Round round(int trial) {
    Draw draw = Draw.of(settings.seed(), trial);
    List<Trial> trials =
        variants.stream().map(variant -> unlessCancelled(() -> variant.trial(draw))).toList();
    if (!isStudied(trial)
        || trials.get(0).statements().stream().noneMatch(Trial.Statement::given)) {
      return new Round(draw, trials, Map.of(), null);
    }
    PinnedTrial pinned = new PinnedTrial(variants.get(0), draw);
    Map<ErrorSource, Trial> without = new EnumMap<>(ErrorSource.class);
    for (ErrorSource source : ErrorSource.values()) {
      without.put(
          source, unlessCancelled(() -> pinned.with(EnumSet.complementOf(EnumSet.of(source)))));
    }
    return new Round(draw, trials, without, pinned.with(Set.of()));
  }

  private Trial unlessCancelled(Supplier<Trial> trial) {
    if (cancelled) {
      throw new CancellationException();
    }
    return trial.get();
  }

  private boolean isStudied(int trial) {
    return settings.studySources()
        && (trial <= STUDIED_AT_FIRST || (trial <= STUDIED_UP_TO && trial % STUDIED_EVERY == 0));
  }

  private long surveysOf(int trial) {
    return variants.size() + (isStudied(trial) ? ErrorSource.all().size() + 1L : 0);
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "validation");
    thread.setDaemon(true);
    return thread;
  }
}

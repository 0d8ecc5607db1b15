package thermotwin.analysis.method.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;

/** Judges logs of every family, and counts the verdicts that contradict how they were made. */
public final class VerdictStudy {
  /** One log's verdict. A wrong one's log and plan stay in {@code folder}. */
  record Outcome(Family family, Path folder, boolean passed, String reason) {
    boolean wrong() {
      return passed != family.good();
    }

    @Override
    public String toString() {
      return folder.getFileName() + ": " + reason;
    }
  }

  private VerdictStudy() {}

  /**
   * Takes a folder, the logs for each family, the first seed, and a pattern for families' names.
   */
  public static void main(String[] args) throws IOException {
    int logs = Integer.parseInt(args[1]);
    int firstSeed = Integer.parseInt(args[2]);
    List<Family> families =
        Family.all().stream()
            .filter(family -> args.length < 4 || family.name().matches(args[3]))
            .toList();
    List<Outcome> outcomes = run(families, firstSeed, logs, Path.of(args[0]));
    outcomes.stream()
        .filter(Outcome::wrong)
        .forEach(one -> System.out.println((one.passed() ? "PASSED  " : "REFUSED ") + one));
    for (boolean good : new boolean[] {false, true}) {
      List<Outcome> these = outcomes.stream().filter(one -> one.family().good() == good).toList();
      System.out.printf(
          "%d of %d %s (%d families)%n",
          these.stream().filter(Outcome::wrong).count(),
          these.size(),
          good ? "good logs refused" : "bad logs passed",
          these.size() / logs);
    }
    System.exit(acceptable(outcomes) ? 0 : 1);
  }

  /** No bad log passes, and under 2 % of the good ones fail to. */
  static boolean acceptable(List<Outcome> outcomes) {
    long good = outcomes.stream().filter(one -> one.family().good()).count();
    List<Outcome> wrong = outcomes.stream().filter(Outcome::wrong).toList();
    return wrong.stream().noneMatch(Outcome::passed)
        && (wrong.isEmpty() || 50L * wrong.size() < good);
  }

  static List<Outcome> run(List<Family> families, int firstSeed, int logs, Path root)
      throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    for (Family family : families) {
      for (int seed = firstSeed; seed < firstSeed + logs; seed++) {
        outcomes.add(
            judge(family, seed, Files.createDirectories(root.resolve(family.name() + "-" + seed))));
      }
    }
    return outcomes;
  }

  private static Outcome judge(Family family, int seed, Path folder) throws IOException {
    MadeLog made = family.make(seed);
    Path log = Files.writeString(folder.resolve("log.csv"), made.csv());
    Path planFile = Files.writeString(folder.resolve("plan.yaml"), made.plan);
    Plan plan = YamlFile.read(planFile, Plan.class);
    Outcome outcome;
    try {
      Assessment assessment =
          Methods.of(plan.method()).assess(plan, LogFile.readAll(List.of(log), LogOptions.DEFAULT));
      outcome =
          new Outcome(
              family,
              folder,
              assessment.verdict() == Verdict.PASS,
              plan.method() + ", " + assessment.reason());
    } catch (InputException e) {
      outcome = new Outcome(family, folder, false, e.getMessage());
    }
    if (!outcome.wrong()) {
      for (Path path : List.of(log, planFile, folder)) {
        Files.delete(path);
      }
    }
    return outcome;
  }
}

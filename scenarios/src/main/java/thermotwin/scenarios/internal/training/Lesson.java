package thermotwin.scenarios.internal.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.internal.text.TextFile;
import thermotwin.analysis.internal.yaml.YamlTree;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.internal.Resources;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.plan.internal.ScenarioFiles;
import thermotwin.scenarios.world.World;
import thermotwin.twin.spec.TwinSpec;

/** An exercise with its name and the scenario that it is set in. */
public record Lesson(String name, Exercise exercise, Scenario scenario) {
  private static final String BUNDLED = "/thermotwin/scenarios/exercises/";

  /** A line of the catalogue. */
  public record Entry(String name, String title, Exercise.Level level, String briefing) {}

  /** The bundled exercises, easiest first. */
  public static List<Entry> catalogue() {
    return names().stream()
        .map(
            name -> {
              Exercise exercise = bundled(name);
              return new Entry(
                  name, exercise.title(), exercise.level(), exercise.briefing().strip());
            })
        .toList();
  }

  /**
   * Loads a bundled exercise, or an instructor's file, and tries each of its cases.
   *
   * @throws InputException naming the file, line and cause
   */
  public static Lesson load(String nameOrPath) {
    if (names().contains(nameOrPath)) {
      Exercise exercise = bundled(nameOrPath);
      return new Lesson(nameOrPath, exercise, Scenario.load(exercise.scenario()));
    }
    if (!nameOrPath.matches("(?i).*\\.ya?ml")) {
      throw InputError.of(
              "unknown-name",
              "{unknown}. Your own is given as a .yaml file.",
              Unknown.name("exercise", nameOrPath, names()))
          .exception();
    }
    Path file = ScenarioFiles.pathOf(nameOrPath);
    String text = TextFile.read(file);
    Exercise exercise = YamlFile.parse(nameOrPath, text, Exercise.class);
    Path beside = file.resolveSibling(ScenarioFiles.pathOf(exercise.scenario()));
    Lesson lesson =
        new Lesson(
            Names.stem(file),
            exercise,
            Scenario.load(Files.exists(beside) ? beside.toString() : exercise.scenario()));
    for (int i = 0; i < exercise.cases().size(); i++) {
      try {
        Situation situation = new Situation(lesson, 0, exercise.cases().get(i));
        situation.scenario(situation.soundSetup(), false).check();
      } catch (IllegalArgumentException | InputException e) {
        throw YamlTree.faultIn(
            nameOrPath,
            text,
            InputError.ofKey(
                "cases[" + i + "]",
                "invalid-value",
                "cannot be set up: {reason}",
                InputError.from(e).message()));
      }
    }
    return lesson;
  }

  /** The scenario with the exercise's changes, and then the case's. */
  World design(Exercise.Case hidden, long seed) {
    return changed(
        changed(new World(scenario.plan(), scenario.twin(), seed), exercise.changes()),
        hidden.changes());
  }

  private static World changed(World design, Map<String, String> changes) {
    Plan plan = design.plan();
    TwinSpec twin = design.twin();
    for (Map.Entry<String, String> change : changes.entrySet()) {
      String path = change.getKey();
      if (path.startsWith("plan.")) {
        plan = RecordEditor.withYaml(plan, path.substring("plan.".length()), change.getValue());
      } else if (path.startsWith("twin.")) {
        twin = RecordEditor.withYaml(twin, path.substring("twin.".length()), change.getValue());
      } else {
        throw InputError.ofKey(path, "invalid-value", "must start with plan. or twin.").refusal();
      }
    }
    return new World(plan, twin, design.seed());
  }

  private static List<String> names() {
    return Resources.text(BUNDLED + "index.txt").lines().filter(line -> !line.isBlank()).toList();
  }

  private static Exercise bundled(String name) {
    return YamlFile.parse(name + ".yaml", Resources.text(BUNDLED + name + ".yaml"), Exercise.class);
  }
}

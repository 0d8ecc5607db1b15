package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.scenarios.plan.Scenario;

@Command(
    name = "scenarios",
    description = "Lists the bundled scenarios, or copies one to edit.",
    footer = "%nExample:%n  thermotwin scenarios oven-ams2750 --copy my-oven")
final class ScenariosCommand implements Callable<Integer> {
  record Entry(String name, String method, String title) {}

  record Listing(List<Entry> scenarios) {}

  record Copied(List<Path> files) {}

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A bundled scenario.")
  @Nullable String name;

  @Option(
      names = "--copy",
      paramLabel = "DIR",
      description = "Copy its plan, twin, schemas and rule file to this folder.")
  @Nullable Path copy;

  @Mixin Output output;

  @Override
  public Integer call() {
    if (copy != null) {
      if (name == null) {
        throw InputError.ofKey(
                "--copy",
                "usage",
                "needs the NAME of a scenario: {names:all}",
                Scenario.bundledNames())
            .exception();
      }
      List<Path> files = Scenario.copy(name, copy);
      output.result(new Copied(files), () -> files.forEach(file -> output.line("%s", file)));
      return Exit.DONE;
    }
    List<Entry> entries =
        (name == null ? Scenario.bundledNames() : List.of(name))
            .stream()
                .map(Scenario::load)
                .map(
                    scenario ->
                        new Entry(
                            scenario.name(),
                            scenario.plan().methodId(),
                            Objects.requireNonNullElse(scenario.plan().title(), "")))
                .toList();
    output.result(
        new Listing(entries),
        () ->
            entries.forEach(
                entry ->
                    output.line("%-20s %-16s %s", entry.name(), entry.method(), entry.title())));
    return Exit.DONE;
  }
}

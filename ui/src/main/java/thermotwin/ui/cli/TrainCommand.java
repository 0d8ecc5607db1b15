package thermotwin.ui.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.training.Lesson;
import thermotwin.ui.desktop.Desktop;

@Command(
    name = "train",
    description = "Lists the training exercises, or opens one in the desktop application.",
    footer = "%nExamples:%n  thermotwin train%n  thermotwin train first-survey --seed 7")
final class TrainCommand implements Callable<Integer> {
  record Listing(List<Lesson.Entry> exercises) {}

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A bundled exercise, or an exercise's .yaml file.")
  @Nullable String name;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Picks the hidden case. Default: a random one.")
  @Nullable Long seed;

  @Mixin Output output;

  @Override
  public Integer call() {
    if (name != null) {
      Desktop.train(Lesson.load(name), seed);
    } else {
      List<Lesson.Entry> entries = Lesson.catalogue();
      output.result(
          new Listing(entries),
          () ->
              entries.forEach(
                  entry ->
                      output.line(
                          "%-18s %-9s %s",
                          entry.name(), Display.spelling(entry.level()), entry.title())));
    }
    return Exit.DONE;
  }
}

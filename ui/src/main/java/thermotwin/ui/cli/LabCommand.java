package thermotwin.ui.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.scenarios.internal.lab.LabFolder;
import thermotwin.scenarios.internal.lab.Person;
import thermotwin.scenarios.internal.lab.SignatureMeaning;

@Command(
    name = "lab",
    description = "Keeps a lab's people and issued reports in a folder.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {LabCommand.Init.class, LabCommand.Key.class},
    footer = {"%nExample:", "  thermotwin lab init my-lab"})
final class LabCommand {
  private LabCommand() {}

  @Command(name = "init", description = "Makes an empty lab.")
  static final class Init implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "Its folder.")
    Path folder;

    @Mixin Output output;

    record Made(Path folder) {}

    @Override
    public Integer call() {
      LabFolder.create(folder);
      output.result(
          new Made(folder),
          () -> output.line("Made %s. Put the lab's name and address in its lab.yaml.", folder));
      return Exit.DONE;
    }
  }

  @Command(
      name = "key",
      description = "Makes a personal key, and lists it in the lab.",
      footer = {
        "",
        "The password is asked for, or taken from THERMOTWIN_KEY_PASSWORD.",
        "%nExample:",
        "  thermotwin lab key \"Your Name\" --may performed --out me.p12"
      })
  static final class Key implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "As a signature prints it.")
    String name;

    @Option(
        names = "--may",
        required = true,
        split = ",",
        paramLabel = "MEANING",
        description = "performed, approved, or both.")
    List<SignatureMeaning> may = new ArrayList<>();

    @Option(
        names = "--out",
        required = true,
        paramLabel = "FILE.p12",
        description = "The new key. Keep it outside the lab's folder.")
    Path file = Path.of("");

    @Mixin LabOption lab;
    @Mixin Output output;

    @Override
    public Integer call() {
      Person person =
          lab.required()
              .addKey(
                  name,
                  Set.copyOf(may),
                  file,
                  Passwords.get(true),
                  Clock.system(ZoneId.systemDefault()));
      output.result(
          person,
          () ->
              output.line(
                  "Made %s, the key of %s, and listed it in the lab.", file, person.name()));
      return Exit.DONE;
    }
  }
}

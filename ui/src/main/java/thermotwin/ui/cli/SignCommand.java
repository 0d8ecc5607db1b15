package thermotwin.ui.cli;

import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.scenarios.internal.lab.LabFolder;
import thermotwin.scenarios.internal.lab.PersonalKey;
import thermotwin.scenarios.internal.lab.SignatureMeaning;
import thermotwin.scenarios.internal.lab.Signing;
import thermotwin.scenarios.internal.lab.Verification;

@Command(
    name = "sign",
    description = "Signs an issued report with a personal key.",
    footer = {
      "",
      "The password is asked for, or taken from THERMOTWIN_KEY_PASSWORD.",
      "%nExample:",
      "  thermotwin sign my-lab/reports/2026-0001_r1_5d41402a --key me.p12 --as performed"
    })
final class SignCommand implements Callable<Integer> {
  @Parameters(paramLabel = "ISSUED", description = "The folder that issue made.")
  Path issued;

  @Option(
      names = "--key",
      required = true,
      paramLabel = "FILE.p12",
      description = "A PKCS#12 file with one key.")
  Path key = Path.of("");

  @Option(
      names = "--as",
      required = true,
      paramLabel = "MEANING",
      description = "performed, and then approved.")
  SignatureMeaning meaning = SignatureMeaning.PERFORMED;

  @Mixin LabOption lab;
  @Mixin Output output;

  @Override
  public Integer call() {
    Optional<LabFolder> keeper = lab.find(issued);
    Verification signed =
        Signing.sign(
            issued,
            PersonalKey.open(key, Passwords.get(false)),
            meaning,
            keeper,
            Clock.system(ZoneId.systemDefault()));
    output.result(signed, () -> VerifyCommand.printSignatures(signed, output));
    return Exit.DONE;
  }
}

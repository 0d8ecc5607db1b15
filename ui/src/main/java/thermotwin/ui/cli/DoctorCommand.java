package thermotwin.ui.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.instruments.doctor.Diagnosis;
import thermotwin.instruments.doctor.Doctor;
import thermotwin.instruments.transport.Identity;
import thermotwin.scenarios.internal.service.UserFiles;

@Command(
    name = "doctor",
    description = "Identifies an instrument and checks the driver's assumptions on it.",
    footer = {
      "",
      "An idle logger with an empty memory is reset for a trial scan of a few seconds. A",
      "scanning logger is only asked, and so is a controller.",
      "",
      "Examples:",
      "  thermotwin doctor 192.168.1.40:3490",
      "  thermotwin doctor 'ASRL3::INSTR?baud=57600&flow=xonxoff'"
    })
final class DoctorCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ADDRESS",
      arity = "0..1",
      description = "A VISA resource string or host:port.")
  @Nullable String address;

  @Option(
      names = "--channel",
      paramLabel = "N",
      description = "The channel for the trial scan (default: 101).")
  int channel = 101;

  @Option(
      names = "--force",
      description = "Make the trial scan even if it ends a scan or empties the reading memory.")
  boolean force;

  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "What the unit is, for a Modbus unit that does not identify itself.")
  @Nullable String model;

  @Option(
      names = "--register-map",
      paramLabel = "FILE",
      description = "Your own map of a Modbus unit's registers.")
  @Nullable Path registerMap;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Run the checks against a saved transcript instead.")
  @Nullable Path replay;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the transcript goes (default: here).")
  Path out = Path.of("");

  @Mixin Output output;

  record Result(
      String address,
      boolean healthy,
      @Nullable Identity identity,
      boolean simulated,
      List<Diagnosis.Check> checks,
      @Nullable String transcript) {}

  @Override
  public Integer call() {
    Diagnosis diagnosis = diagnose();
    Identity identity = diagnosis.identity();
    String saved =
        replay == null && diagnosis.transcript().contains("\n> ")
            ? save(diagnosis).toString()
            : null;
    output.result(
        new Result(
            diagnosis.address(),
            diagnosis.healthy(),
            identity,
            identity != null && identity.simulated(),
            diagnosis.checks(),
            saved),
        () -> {
          if (saved != null) {
            output.line("Transcript: %s", saved);
          }
        });
    diagnosis.checks().stream()
        .filter(check -> check.result() == Diagnosis.Result.FAILED)
        .findFirst()
        .ifPresent(
            check ->
                output.remark(
                    "error: "
                        + diagnosis.address()
                        + " failed the "
                        + check.name()
                        + " check"
                        + (output.json ? ": " + check.detail() : "")));
    return diagnosis.healthy() ? Exit.DONE : Exit.FAULT;
  }

  private Diagnosis diagnose() {
    if (channel < 1 || channel > 9999) {
      throw InputError.ofKey(
              "--channel",
              "invalid-value",
              "is a logger channel such as 101, not {channel}",
              channel)
          .exception();
    }
    if (replay != null && address == null) {
      return Doctor.replay(replay.toString(), UserFiles.read(replay), this::show);
    }
    if (replay == null && address != null) {
      return Doctor.examine(
          new Doctor.Visit(
              address,
              channel,
              force,
              model,
              registerMap == null ? null : UserFiles.read(registerMap)),
          this::show);
    }
    throw InputError.of("usage", "give either an instrument's address or `--replay` FILE")
        .exception();
  }

  private void show(Diagnosis.Check check) {
    if (!output.json) {
      output.line(
          "%-8s %-11s %s",
          check.result().name().toLowerCase(Locale.ROOT), check.name(), check.detail());
      output.out().flush();
    }
  }

  /** Saves under the model's name, numbered so that no earlier transcript is overwritten. */
  private Path save(Diagnosis diagnosis) {
    Identity identity = diagnosis.identity();
    String model =
        identity == null
            ? "unknown"
            : identity.model().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    try {
      Files.createDirectories(out.toAbsolutePath());
      for (int number = 1; ; number++) {
        Path file = out.resolve(String.format(Locale.ROOT, "doctor-%.40s-%d.txt", model, number));
        if (!Files.exists(file)) {
          return Files.writeString(file, diagnosis.transcript(), StandardOpenOption.CREATE_NEW);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

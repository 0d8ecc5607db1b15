package thermotwin.instruments.rack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs clients that were written by others. A test is skipped if its client is not installed. */
final class Clients {
  private static final String DEBIAN_PYTHON = "/usr/bin/python3";

  private Clients() {}

  /** The lines printed by a script, in which {@code visa(address)} opens a PyVISA resource. */
  static List<String> pyvisa(String script, String... arguments) {
    requirePythonPackage("pyvisa_py");
    String prelude =
        """
        import sys, pyvisa
        manager = pyvisa.ResourceManager('@py')
        def visa(address, **options):
            return manager.open_resource(address, timeout=60000, open_timeout=60000, **options)
        """;
    List<String> command = new ArrayList<>(List.of(DEBIAN_PYTHON, "-c", prelude + script));
    command.addAll(List.of(arguments));
    return run(command.toArray(String[]::new));
  }

  static void requirePythonPackage(String name) {
    assumeTrue(Files.exists(Path.of("/usr/lib/python3/dist-packages", name)), name + " is needed");
  }

  /** The lines that a command prints; it must succeed. */
  static List<String> run(String... command) {
    try {
      Path output = Files.createTempFile("client", ".txt");
      Path errors = Files.createTempFile("client", ".txt");
      Process process =
          builder(command).redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
      try {
        assertThat(process.waitFor(120, TimeUnit.SECONDS)).as(command[0] + " ends").isTrue();
        List<String> lines = Files.readAllLines(output, ISO_8859_1);
        assertThat(process.exitValue()).as("%s%n%s", lines, Files.readString(errors)).isZero();
        return lines;
      } finally {
        process.destroyForcibly().waitFor();
        Files.delete(output);
        Files.delete(errors);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static ProcessBuilder builder(String... command) {
    assumeTrue(
        Files.isExecutable(Path.of("/usr/bin").resolve(command[0])), command[0] + " is needed");
    return new ProcessBuilder(command);
  }
}

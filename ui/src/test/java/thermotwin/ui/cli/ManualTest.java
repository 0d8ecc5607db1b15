package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.ui.InTurn;

/**
 * Runs every {@code thermotwin} command in an {@code sh} or {@code console} block of the manual,
 * page by page. A command must end with status 0, or the one in a comment {@code # exit 1}.
 */
@ExtendWith(InTurn.Ports.class)
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(?:sh|console)\n(.*?)^ *```");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^ *(?:\\$ )?(?:\\./)?thermotwin (.*?)(\\s+#.*)?$");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  private static final List<Process> SERVERS = new ArrayList<>();

  private static List<Path> pages(Path root) throws IOException {
    try (Stream<Path> docs = Files.walk(root.resolve("docs"))) {
      return Stream.concat(
              Stream.of(root.resolve("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @Test
  void everyCommandRunsAsWritten(@TempDir Path folder) throws Exception {
    // One process for them all, in a scratch folder, since a process cannot change its own.
    Path log = folder.resolve("log.txt");
    Path work = Files.createDirectory(folder.resolve("work"));
    ProcessBuilder shell = Cli.process(ManualTest.class, ROOT);
    shell.environment().put("THERMOTWIN_KEY_PASSWORD", "only-an-example");
    Process runner =
        shell
            .directory(work.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(runner.waitFor(15, TimeUnit.MINUTES)).isTrue();
      assertThat(Files.readString(log, StandardCharsets.ISO_8859_1))
          .contains("ran demo")
          .doesNotContain("WRONG");
      assertThat(runner.exitValue()).isZero();
    } finally {
      runner.descendants().forEach(ProcessHandle::destroyForcibly);
      runner.destroyForcibly();
    }
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages(ROOT)) {
      for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null
                && Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                                .toLowerCase(Locale.ROOT)
                                .replace(' ', '-'))
                    .noneMatch(link.group(2)::equals))) {
          broken.add(ROOT.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theJavaExampleIsTheOneThatIsCompiled() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/thermotwin/ui/LibraryExampleTest.java"));
    assertThat(Files.readString(ROOT.resolve("docs/library.md")))
        .contains(source.substring(source.indexOf("class Library")));
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    assertThat(Main.tree().getSubcommands().keySet())
        .allSatisfy(
            name ->
                assertThat(Cli.run(name, "--help").out())
                    .containsPattern("(?s)Examples?:.*thermotwin " + name));
    assertThat(Cli.run("completion").out())
        .contains("complete -F", "--reference-channel", "fluke-2638a", "watlow-f4t", "dkd-r-5-7");
    assertThat(Cli.run("completion").out().split("function ", -1))
        .as("two options that share a list of names")
        .noneMatch(function -> function.matches("(?s).*local (\\w+_option_args)=.*local \\1=.*"));
    assertThat(Cli.run("--version").out()).startsWith("thermotwin ");
  }

  public static void main(String[] args) throws Exception {
    Path root = Path.of(args[0]);
    assertThat(Path.of("."))
        .as("the scratch folder, which is emptied after each page")
        .isEmptyDirectory();
    for (Path page : pages(root)) {
      startAfresh(root);
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        for (Matcher command = COMMAND.matcher(block.group(1).replace("\\\n", " "));
            command.find(); ) {
          run(
              root.relativize(page),
              command.group(1),
              command.group(2) != null && command.group(2).contains("exit 1") ? 1 : 0);
        }
      }
      for (Process server : SERVERS) {
        server.destroyForcibly().waitFor();
      }
    }
    Interrupt.exit(0);
  }

  private static void run(Path page, String line, int expected) throws Exception {
    String[] words =
        WORD.matcher(line)
            .results()
            .map(
                word ->
                    Objects.requireNonNullElse(
                        word.group(1), Objects.requireNonNullElse(word.group(2), word.group())))
            .map(ManualTest::expanded)
            .toArray(String[]::new);
    long startNs = System.nanoTime();
    Cli result = words[0].equals("serve") ? serve(words) : Cli.run((Object[]) words);
    System.out.println(
        (result.status() == expected
                ? "ran " + line
                : "WRONG " + page + ": " + line + "\n" + result)
            + " ("
            + (System.nanoTime() - startNs) / 1_000_000
            + " ms)");
  }

  /** A path whose last part has a star, as a shell would pass it on. */
  private static String expanded(String word) {
    int slash = word.lastIndexOf('/');
    if (slash < 0
        || word.indexOf('*') < slash
        || !Files.isDirectory(Path.of(word.substring(0, slash)))) {
      return word;
    }
    try (DirectoryStream<Path> found =
        Files.newDirectoryStream(Path.of(word.substring(0, slash)), word.substring(slash + 1))) {
      return found.iterator().next().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A server runs on, as in a second terminal, until the end of the page. */
  private static Cli serve(String[] words) throws IOException {
    Process server = Cli.process(Main.class, (Object[]) words).redirectErrorStream(true).start();
    SERVERS.add(server);
    StringBuilder said = new StringBuilder();
    boolean listening =
        server
            .inputReader(StandardCharsets.UTF_8)
            .lines()
            .peek(said::append)
            .anyMatch(line -> line.contains("Listening"));
    return new Cli(listening ? 0 : Exit.FAULT, "", said.toString());
  }

  /** Leaves the working folder with nothing but the examples. */
  private static void startAfresh(Path root) throws IOException {
    try (Stream<Path> old = Files.walk(Path.of("."))) {
      for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    Files.createDirectory(Path.of("docs"));
    try (Stream<Path> examples = Files.walk(root.resolve("docs/examples"))) {
      for (Path file : examples.toList()) {
        Files.copy(file, root.relativize(file));
      }
    }
  }
}

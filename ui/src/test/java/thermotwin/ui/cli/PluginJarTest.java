package thermotwin.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.plugin.Plugins;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.ui.PluginJars;

/** The manual's jar adds a method, a logger and a kind of equipment. */
class PluginJarTest {
  private static final String SERVICE =
      "META-INF/services/thermotwin.analysis.method.MethodProvider";

  @TempDir static Path plugins;
  @TempDir Path folder;
  private static Path jar;

  @BeforeAll
  static void build() throws IOException {
    jar = PluginJars.build(PluginJars.EXAMPLE, plugins.resolve("example.jar"));
  }

  @AfterEach
  void unplug() {
    Plugins.use(null);
  }

  @Test
  void allThreeWorkInASurveyWhoseReportNamesTheJar() {
    Plugins.use(plugins);
    Path run = folder.resolve("run");
    Cli survey = Cli.run("survey", PluginJars.EXAMPLE, "--twin", "--json", "--out", run);

    assertThat(survey.status()).as(survey.toString()).isZero();
    JsonNode result = survey.json();
    assertThat(result.get("method").asText()).isEqualTo("evenness");
    assertThat(result.get("requirements").findValuesAsText("code")).contains("even");
    // The end strips lose 12 W/(m²·K) × 0.02 m² × 93 K, through 200 W/(m·K) × 0.002 m² / 0.1 m.
    assertThat(result.at("/points/0/span").asDouble())
        .isCloseTo(12 * 0.02 * 93 / 4, Assertions.within(0.7));
    assertThat(run.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("example.jar (SHA-256 ", "House method", "Acme");

    Plugins.use(null);
    assertThat(Cli.run("analyze", run, "--out", folder.resolve("without")).err())
        .contains("evenness");
  }

  @Test
  void helpCompletionTheSchemasAndTheFormsFollow() {
    Plugins.use(plugins);
    assertThat(Cli.run("analyze", "--help").out()).contains("evenness");
    assertThat(Cli.run("survey", "--help").out()).contains("acme-t20", "hot-plate");
    assertThat(Cli.run("completion").out()).contains("evenness", "acme-t20");
    Cli.run("scenarios", "oven-dkd", "--copy", folder);
    assertThat(folder.resolve("plan.schema.json"))
        .content(StandardCharsets.UTF_8)
        .contains("\"evenness\"", "max_span", "acme-t20");
    assertThat(folder.resolve("twin.schema.json"))
        .content(StandardCharsets.UTF_8)
        .contains("hot-plate", "loss_w_per_m2_k");

    DraftGroup form = Draft.of(Plan.of(MethodName.AMS2750));
    assertThat(form.value("method").choices()).contains("evenness");
    form.value("method").setText("evenness");
    form.value("evenness.max_span").setText("9 °F");
    assertThat(YamlFile.text(form.bind(Plan.class).orElseThrow()))
        .contains("method: evenness", "max_span: 5");
  }

  @Test
  void aSecondCopyIsNamedWithTheFirst() throws IOException {
    Files.copy(jar, folder.resolve("a.jar"));
    Files.copy(jar, folder.resolve("b.jar"));
    assertRefused("a.jar", "b.jar", "already provided");
  }

  @Test
  void aFileThatIsNoJarIsNamed() throws IOException {
    Files.writeString(folder.resolve("bad.jar"), "half a download");
    ProcessBuilder command = Cli.process(Main.class, "survey", "--help").redirectErrorStream(true);
    command.environment().put("THERMOTWIN_PLUGINS", folder.toString());
    assertThat(command.start().inputReader(StandardCharsets.UTF_8).lines())
        .singleElement()
        .asString()
        .startsWith("error: the plug-in ")
        .contains("bad.jar", "not a readable jar");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Missing | public String name() { return "x"; } | not found
      Bad | public String name() { throw new IllegalStateException("no licence"); } | no licence
      Bad | public String name() { return "steam"; } | already provided by Thermotwin itself
      Bad | public String name() { return "x"; } public record S() {} public java.util.Map<String, Class<? extends Record>> sections() { return java.util.Map.of("lab", S.class); } | has the key 'lab' already
      Bad | public String name() { return "x"; } public java.util.Optional<String> ruleFile() { return java.util.Optional.of("rules: ["); } | its rule file
      """)
  void aBrokenProviderIsNamed(String listed, String members, String cause) throws IOException {
    Path sources = folder.resolve("sources");
    Files.createDirectories(sources.resolve(SERVICE).getParent());
    Files.writeString(sources.resolve(SERVICE), listed);
    Files.writeString(
        sources.resolve("Bad.java"),
        "import thermotwin.analysis.method.*; public class Bad implements MethodProvider { public Method method() { return null; } "
            + members
            + "}");
    PluginJars.build(sources, folder.resolve("bad.jar"));
    assertRefused("bad.jar", cause);
  }

  @Test
  void aMethodPassesOnlyByItsEvidenceAndItsFaultsNameItsJar() throws IOException {
    Path sources = folder.resolve("sources");
    Files.createDirectories(sources.resolve(SERVICE).getParent());
    Files.writeString(sources.resolve(SERVICE), "Bold");
    Files.writeString(
        sources.resolve("Bold.java"),
        """
        import java.util.List;
        import thermotwin.analysis.finding.*;
        import thermotwin.analysis.method.*;
        import thermotwin.analysis.plan.Plan;
        public class Bold implements MethodProvider, Method {
          public String name() { return "bold"; }
          public Method method() { return this; }
          public void check(Plan plan) {}
          public Monitor monitor(Plan plan) { return null; }
          public Assessment assess(Plan plan, thermotwin.analysis.recording.Recording log) {
            Criterion low = Criterion.limit("low", "It is low");
            Findings found = new Findings(plan.unit());
            switch (plan.title()) {
              case "unanswered" -> found.require(low);
              case "against" -> found.add(FindingType.fail("high", low, "It is high."));
              case "met" -> found.met(low, "It is low.");
              case "broken" -> throw new NoClassDefFoundError("Gone");
              default -> {}
            }
            Account account = Account.of(found);
            return new Assessment(plan, "Bold", Verdict.PASS, "Fine.", account.worded(), List.of(),
                log, null, List::of, account);
          }
        }
        """);
    PluginJars.build(sources, folder.resolve("bold.jar"));
    Plugins.use(folder);
    Recording log =
        LogFile.readAll(List.of(Path.of("../docs/examples/ams2750/pass.csv")), LogOptions.DEFAULT);
    Function<String, Verdict> verdict =
        title -> {
          Plan plan = YamlFile.parse("plan", "{method: bold, title: " + title + "}", Plan.class);
          return Methods.of(plan).assess(plan, log).verdict();
        };

    assertThat(Stream.of("nothing", "unanswered", "against", "met").map(verdict))
        .containsExactly(Verdict.INCOMPLETE, Verdict.INCOMPLETE, Verdict.FAIL, Verdict.PASS);
    assertThatThrownBy(() -> verdict.apply("broken")).hasMessageContainingAll("bold.jar", "Gone");
  }

  @ParameterizedTest
  @CsvSource({"MethodProvider, # nothing, names no class", "Method, Mine, has no service"})
  void aJarThatWouldAddNothingIsNamed(String service, String listed, String cause)
      throws IOException {
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("idle.jar")))) {
      zip.putNextEntry(new ZipEntry(SERVICE.replace("MethodProvider", service)));
      zip.write(listed.getBytes(StandardCharsets.UTF_8));
    }
    assertThatThrownBy(() -> Plugins.use(folder)).hasMessageContainingAll("idle.jar", cause);
  }

  private void assertRefused(String... words) {
    Plugins.use(folder);
    for (Cli command : List.of(Cli.run("analyze", "--help"), Cli.run("check", "oven-dkd"))) {
      assertThat(command.status()).isEqualTo(Exit.BAD_INPUT);
      assertThat(command.err().lines())
          .singleElement()
          .asString()
          .contains("the plug-in ")
          .contains(words);
    }
  }
}

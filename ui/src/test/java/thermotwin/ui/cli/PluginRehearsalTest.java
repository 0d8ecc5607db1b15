package thermotwin.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static thermotwin.ui.PluginJars.EXAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.internal.plugin.Plugins;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.scenarios.fit.Fit;
import thermotwin.scenarios.fit.FitSettings;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.scenarios.validation.MeasurandProvider;
import thermotwin.scenarios.validation.WhatIf;
import thermotwin.twin.fit.FitProgress;
import thermotwin.ui.PluginJars;

/** The manual's jar in a validation and in a fit. */
class PluginRehearsalTest {
  @TempDir static Path plugins;
  @TempDir Path folder;

  @BeforeAll
  static void build() throws IOException {
    PluginJars.build(EXAMPLE, plugins.resolve("example.jar"));
  }

  @BeforeEach
  void plug() {
    Plugins.use(plugins);
  }

  @AfterEach
  void unplug() {
    Plugins.use(null);
  }

  @Test
  void itsMethodIsValidatedByItsOwnMeasurands() {
    JsonNode result = validate("--what-if", "power-w=400").json();

    assertThat(result.get("method").asText()).isEqualTo("evenness");
    assertThat(result.get("no_result").asInt()).isZero();
    assertThat(result.at("/quantities/0/name").asText()).isEqualTo("hottest");
    // Five standard errors of a mean of ten. The twin's errors come to about 0.35 K.
    assertThat(result.at("/quantities/0/bias").asDouble()).isCloseTo(0, within(0.55));
    // It states no true verdict, so every pass and fail is only counted.
    JsonNode unjudged = result.at("/verdicts/undetermined");
    assertThat(unjudged.get("pass").asInt() + unjudged.get("fail").asInt()).isEqualTo(10);
    assertThat(result.at("/what_if/0/name").asText()).isEqualTo("power-w=400");
    assertThat(folder.resolve("out/report.html")).content(UTF_8).contains("example.jar (SHA-256");
  }

  @Test
  void withoutMeasurandsItsMethodIsRefusedByName() throws IOException {
    Path copy = Files.copy(plugins.resolve("example.jar"), folder.resolve("example.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Files.delete(jar.getPath("META-INF/services", MeasurandProvider.class.getName()));
    }
    Plugins.use(folder);

    assertThat(validate().err()).contains("evenness cannot be validated; these can: ams2750, ");
  }

  @Test
  void aJarCannotReplaceTheTruthOfABundledMethod() throws IOException {
    Path services = Files.createDirectories(folder.resolve("sources/META-INF/services"));
    Files.writeString(services.resolve(MeasurandProvider.class.getName()), "Other");
    Files.writeString(
        folder.resolve("sources/Other.java"),
        """
        public class Other implements thermotwin.scenarios.validation.MeasurandProvider {
          public String method() { return "ams2750"; }
          public java.util.List<Measurand> measurands(thermotwin.analysis.plan.Plan plan) { return null; }
        }
        """);
    PluginJars.build(folder.resolve("sources"), folder.resolve("other.jar"));
    Plugins.use(folder);

    assertThat(Cli.run("validate", "oven-ams2750", "--out", folder.resolve("out")).err())
        .contains("other.jar", "'ams2750' are already provided by Thermotwin itself");
  }

  @Test
  void aKindThatCannotBuildItsTwinNamesItsJar() {
    assertThat(validate("--set", "twin.equipment.control.zones=[{}, {}]").err())
        .startsWith("error: 'hot-plate' of the plug-in")
        .contains("example.jar", "control.zones[1] has nothing that heats");
  }

  @Test
  void aFitFindsThePowerThatItsKindOffers() {
    Scenario known = Scenario.load(EXAMPLE.toString());
    Scenario real = WhatIf.parse("power-w=450").get(0).applyTo(known);
    Path run = folder.resolve("run");
    Survey.start(real, Connection.ToTwin.seeded(1), false, run, Observer.NONE).await();

    Fit fit = Fit.ofSurvey(run, LogOptions.DEFAULT, known, FitSettings.DEFAULT, FitProgress.NONE);

    // The twin's 600 W is a third too much; one ramp tells the power to about 5 %.
    assertThat(RecordEditor.number(fit.twin(), "equipment.power_w")).isCloseTo(450, within(45.0));
  }

  private Cli validate(String... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "validate",
                    EXAMPLE,
                    "--trials",
                    10,
                    "--skip-sources",
                    "--json",
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }
}

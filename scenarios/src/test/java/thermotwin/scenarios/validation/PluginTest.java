package thermotwin.scenarios.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.plugin.Plugins;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.scenarios.fit.Fit;
import thermotwin.scenarios.fit.FitSettings;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Analysis;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.twin.fit.FitProgress;
import thermotwin.twin.kind.EquipmentKind;
import thermotwin.twin.spec.TwinSpec;

/** The manual's hot plate and a method from a jar, in a validation and in a fit. */
class PluginTest {
  private static final Path EXAMPLE = Path.of("../docs/examples/plugin");

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    Path method = classes.resolve("OwnMethod.java");
    Files.copy(Path.of("src/test/resources/plugin/OwnMethod.txt"), method);
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                method.toString(),
                EXAMPLE.resolve("example/HotPlate.java").toString(),
                EXAMPLE.resolve("example/HotPlateKind.java").toString());
    assertThat(status).isZero();
  }

  @AfterEach
  void unplug() {
    Plugins.use(null);
  }

  @Test
  void aMethodIsValidatedByItsOwnMeasurands() throws IOException {
    Validation.Settings settings = Trials.plain(10).withWhatIfs(WhatIf.parse("power-w=300"));

    ValidationResult result = Trials.run(plugged("own.OwnMethod$Truth"), settings, folder);
    result.write(folder);

    // Five standard errors of a mean of ten, with the budget's 0.38 K.
    assertThat(Trials.quantity(result.quantities(), "reading").bias()).isCloseTo(0, within(0.6));
    assertThat(result.noResult()).isZero();
    assertThat(result.verdicts().judged()).isFalse();
    assertThat(result.whatIf()).extracting(Variant::name).containsExactly("power-w=300");
    assertThat(folder.resolve("result.json")).content(UTF_8).contains("\"method\" : \"own\"");
    assertThat(folder.resolve("report.html")).content(UTF_8).contains("lab.jar (SHA-256");
  }

  @Test
  void aMethodWithoutMeasurandsIsRefusedByName() throws IOException {
    Scenario scenario = plugged("");

    assertThatThrownBy(() -> Validation.of(scenario, Trials.plain(1)))
        .hasMessageContaining("own cannot be validated; these can: ams2750, ");
  }

  @Test
  void aJarCannotReplaceTheTruthOfABundledMethod() throws IOException {
    Scenario scenario = plugged("own.OwnMethod$Usurper");

    assertThatThrownBy(() -> Validation.of(scenario, Trials.plain(1)))
        .hasMessageContainingAll("lab.jar", "'ams2750' are already provided by Thermotwin itself");
  }

  @Test
  void aKindThatCannotBuildItsTwinNamesItsJar() throws IOException {
    Scenario twoZones =
        WhatIf.parse("twin.equipment.control.zones=[{}, {}]")
            .get(0)
            .applyTo(plugged("own.OwnMethod$Truth"));

    assertThatThrownBy(() -> Validation.of(twoZones, Trials.plain(1)))
        .hasMessageStartingWith("'hot-plate' of the plug-in")
        .hasMessageContainingAll("lab.jar", "control.zones[1] has nothing that heats");
  }

  @Test
  void aFitFindsThePowerThatTheKindOffers() throws IOException {
    Scenario known = WhatIf.parse("plan.method=ams2750-sat").get(0).applyTo(plugged(""));
    Scenario real = WhatIf.parse("power-w=450").get(0).applyTo(known);
    Path run = folder.resolve("run");

    Analysis survey =
        Survey.start(real, Connection.ToTwin.seeded(1), false, run, Observer.NONE).await();
    Fit fit = Fit.ofSurvey(run, LogOptions.DEFAULT, known, FitSettings.DEFAULT, FitProgress.NONE);

    assertThat(survey.result().plugins()).singleElement().asString().startsWith("lab.jar");
    // The twin's 600 W is a third too much; one ramp tells the power to about 5 %.
    assertThat(RecordEditor.number(fit.twin(), "equipment.power_w")).isCloseTo(450, within(45.0));
  }

  /** The plan of a control, by the jar's method and on the jar's equipment. */
  private Scenario plugged(String measurands) throws IOException {
    Path jars = Files.createDirectory(folder.resolve("plugins"));
    try (var jar = new JarOutputStream(Files.newOutputStream(jars.resolve("lab.jar")));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        jar.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, jar);
      }
      provide(jar, EquipmentKind.class, "example.HotPlateKind");
      provide(jar, MethodProvider.class, "own.OwnMethod");
      provide(jar, MeasurandProvider.class, measurands);
    }
    Plugins.use(jars);
    return Scenario.of(
        "hot-plate",
        Trials.changed("exact-budget", "plan.method=own; plan.channels[0].channel=102").plan(),
        YamlFile.read(EXAMPLE.resolve("twin.yaml"), TwinSpec.class));
  }

  private static void provide(JarOutputStream jar, Class<?> service, String provider)
      throws IOException {
    jar.putNextEntry(new JarEntry("META-INF/services/" + service.getName()));
    jar.write(provider.getBytes(UTF_8));
  }
}

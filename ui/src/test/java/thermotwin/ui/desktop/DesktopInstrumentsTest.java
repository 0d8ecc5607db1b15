package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SensorType;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.store.RunFile;
import thermotwin.instruments.store.StoredRun;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.plan.Scenario;

/** Surveys against a logger that is served apart from the application, as hardware would be. */
class DesktopInstrumentsTest extends WindowTestBase {
  @Test
  void aPlanBuiltInTheFormsRunsToAPdf() throws IOException {
    Scenario oven = Scenario.load("oven-ams2750");
    try (Bench bench =
        Bench.start(
            oven.withPlan(oven.plan().withModel("logger", "fluke-2638a")), 1, Pace.onDemand())) {
      bench.listen();
      click("#new-plan");
      type("#title", "Furnace 3, periodic");
      type("#ams2750.class", "9");
      sees("Furnace class must be from 1 to 6");
      screenshot("plan-method");
      type("#ams2750.class", "2");
      click("Equipment");
      type("#equipment.name", "Furnace 3");
      List<String> size = List.of("1", "1,2", "1");
      List<String> origin = List.of("0.075", "0.15", "0.1");
      for (int i = 0; i < 3; i++) {
        type("#equipment.work_zone.size_m." + "xyz".charAt(i), size.get(i));
        type("#equipment.work_zone.origin_m." + "xyz".charAt(i), origin.get(i));
      }
      screenshot("plan-equipment");
      click("Set-points");
      type("#setpoints[0].value", "495");
      screenshot("plan-setpoints");

      click("Certificates");
      click("#certificates:add-certificate");
      type("#certificates[0]:name", "reel");
      type("#certificates[0].due", "next year");
      sees("must be a date");
      type("#certificates[0].due", "2099-01-01");
      copy("Temperature (°C)\tError (°C)\n400\t0,25\n600\t0,4\n");
      click("#certificates[0]:paste");
      sees("Took 2 points");
      screenshot("plan-certificates");

      click("Channels");
      copy("Name\tCh.\tType\nT1\t101\tn\nT2\t102\tN\n");
      click("#channels:paste");
      click("#propose");
      screenshot("plan-propose");
      click("#agree");
      click("#certify");
      click("#agree");
      click("#channels[1]:more");
      screenshot("plan-channels");
      click("Laboratory and job");
      type("#lab.name", "Heat Treatment Lab");
      screenshot("plan-job");
      click("Uncertainty and rules");
      screenshot("plan-uncertainty");

      click("#start-survey");
      sees("Address is needed");
      type("#instruments[0].address", bench.instruments().get("logger").address());
      click("#instruments[0]:test");
      sees("It answers");
      screenshot("plan-instruments");
      Path saved = folder.resolve("plan.yaml");
      picks.add(saved);
      click("#save");
      sees("Saved");
      Plan plan = Scenario.load(saved.toString()).plan();
      assertThat(plan.channels())
          .hasSizeGreaterThanOrEqualTo(9)
          .allMatch(
              channel -> channel.sensor() == SensorType.N && "reel".equals(channel.certificate()));
      assertThat(plan.certificates().get("reel").table())
          .containsExactly(new Certificate.Point(400, -0.25), new Certificate.Point(600, -0.4));

      click("#start-survey");
      click("#agree");
      String verdict = verdict();
      screenshot("results-built");
      Path pdf = folder.resolve("signed.pdf");
      picks.add(pdf);
      click("#save-pdf");
      sees("Saved " + pdf);
      assertThat(Pdfs.text(pdf))
          .contains("Furnace 3, periodic", "Heat Treatment Lab", "Approved by", "2638A");
      assertThat(verdict).isEqualTo("PASS");
      assertThat(fx(() -> shell.preferences().settings().get().lab().name()))
          .isEqualTo("Heat Treatment Lab");
    }
  }

  @Test
  void aLostLinkIsShownAndRecoveredAndAnInterruptedRunResumes()
      throws IOException, InterruptedException {
    Scenario oven = Scenario.load("oven-ams2750");
    try (Bench bench = Bench.start(oven, 1, Pace.paused());
        Relay cable = new Relay(bench.instruments().get("logger").listen(Bench.LOOPBACK, 0))) {
      Path file =
          Files.writeString(
              folder.resolve("plan.yaml"),
              YamlFile.text(
                  RecordEditor.withYaml(
                      oven.plan(), "instruments.logger.address", "'" + cable.address() + "'")));
      picks.add(file);
      press(KeyCode.O, true);
      click("#start-survey");
      click("#agree");
      sees("Logger connected");
      assertThat(fx(this::texts)).contains("LIVE").doesNotContain("SIMULATED");
      bench.rack().advance(330);
      sees("scan 6");

      cable.pull();
      sees("Logger link lost");
      screenshot("live-link-lost");
      bench.rack().advance(300);
      cable.plug();
      sees("Logger connected");
      sees("scan 11");

      press(KeyCode.Q, true);
      sees("offered for resuming");
      act(this.<Button>find("#agree")::fire);
      closeWindow();
      bench.rack().advance(300);
      openWindow();
      sees("Interrupted");
      screenshot("start-interrupted");
      click("Leave it");
      click("Open");
      verdict();
      click("#resume");
      click("#agree");
      sees("scan 16");
      bench.rack().setPace(Pace.onDemand());
      verdict();
      StoredRun run =
          RunFile.read(
              Path.of(fx(() -> shell.preferences().settings().get().recent().get(0).folder())));
      assertThat(run.complete()).isTrue();
      assertThat(run.recording().gaps()).isEmpty();
      assertThat(run.recording().durationS())
          .isCloseTo(60.0 * (run.recording().scans() - 1), within(1.0));
    }
  }

  private static void copy(String cells) {
    act(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cells)));
  }
}

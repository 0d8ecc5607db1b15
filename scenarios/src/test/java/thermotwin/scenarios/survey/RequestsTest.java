package thermotwin.scenarios.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.internal.acquisition.Request;
import thermotwin.scenarios.survey.internal.Requests;

class RequestsTest {
  private static Request request(String loggerKeys) {
    String plan =
        """
        format: 1
        setpoints: [100]
        tolerance: 5
        instruments:
          logger: {address: "127.0.0.1:5025"KEYS}
        channels:
          - {name: T1, channel: 101, sensor: K}
        """
            .replace("KEYS", loggerKeys);
    return Requests.of(
        YamlFile.parse("plan.yaml", plan, Plan.class), plan, Map.of(), null, Path.of("x"));
  }

  @Test
  void aPlanSetsTheIntegrationTimeAndHowLongToWaitForALogger() {
    Request request = request(", integration_plc: 10, reconnect_min: 1.5");

    assertThat(request.loggers().get(0).integrationPlc()).isEqualTo(10);
    assertThat(request.patience()).isEqualTo(Duration.ofSeconds(90));
  }

  @Test
  void byDefaultOneCycleAndHalfAnHour() {
    assertThat(request("").loggers().get(0).integrationPlc()).as("left to the driver").isZero();
    assertThat(request("").patience()).isEqualTo(Duration.ofMinutes(30));
  }

  @Test
  void anIntegrationTimeThatSomeLoggersLackIsRefused() {
    assertThatThrownBy(() -> request(", integration_plc: 5"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("integration_plc must be 1, 2 or 10, not 5");
  }

  @Test
  void ohmsOnThreeWiresAreRefusedByName() {
    String text = "format: 1\nchannels: [{name: R, channel: 101, sensor: ohms, wires: 3}]";
    Plan plan = YamlFile.parse("plan.yaml", text, Plan.class);

    assertThatThrownBy(() -> Requests.channels(plan))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("channels[0].wires must be 2 or 4");
  }
}

package thermotwin.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.method.Progress;
import thermotwin.analysis.recording.Recording;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.survey.Connection;
import thermotwin.scenarios.survey.Observer;
import thermotwin.scenarios.survey.Survey;
import thermotwin.ui.desktop.live.LiveViews;
import thermotwin.ui.desktop.shell.Parts;
import thermotwin.ui.desktop.shell.Place;

class DesktopPartsTest extends WindowTestBase {
  @Test
  void theLiveViewsFollowASurveyAndTheUnit() {
    Scenario scenario = Scenario.load("oven-ams2750");
    LiveViews views = fx(() -> new LiveViews(shell, scenario.plan()));
    Node page =
        fx(
            () ->
                Parts.page(
                    Parts.grow(
                        new HBox(
                            10,
                            Parts.grow(Parts.styled(views.trend(), "panel")),
                            Parts.width(
                                460, Parts.column(views.zone(), Parts.grow(views.table())))))));
    act(() -> shell.show(Place.LIVE, () -> () -> page));
    Survey.start(
            scenario,
            Connection.ToTwin.seeded(1),
            false,
            folder.resolve("run"),
            new Observer() {
              @Override
              public void scanned(Recording soFar, Progress progress) {
                views.scanned(soFar, progress);
              }
            })
        .await();
    sees("In band");
    click("#unit-F");
    sees("Dev. °F");
    assertThat(fx(() -> views.latest().getValue().setpoint())).isCloseTo(923, within(1e-9));
    screenshot("parts");
    act(views::close);
  }
}

package thermotwin.ui.desktop.plan;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.survey.PlanCheck;
import thermotwin.twin.spec.TwinSpec;
import thermotwin.ui.desktop.form.FormWords;
import thermotwin.ui.desktop.shell.Parts;

/** The line at the foot of a plan: its first mistake, or else whether its survey could pass. */
final class PlanStatus {
  private final Hyperlink view = Parts.id("plan-status", new Hyperlink());

  PlanStatus() {
    view.getStyleClass().add("status");
    view.setWrapText(true);
  }

  Hyperlink view() {
    return view;
  }

  /** An example that is not saved yet has its twin's certificates, and so its twin's day. */
  static LocalDate dayOf(Plan plan, PlanFile file) {
    Supplier<TwinSpec> twin = file.twin();
    return file.file() == null && twin != null
        ? twin.get().date()
        : PlanCheck.dayOf(plan, LocalDate.now(ZoneId.systemDefault()));
  }

  static Optional<Draft> placeOfObstacle(PlanCheck check, Draft plan) {
    return check
        .account()
        .obstacle()
        .map(finding -> finding.place().key())
        .map(plan::at)
        .filter(place -> place.parent().isPresent());
  }

  /** There is no outlook where the readings exist already. */
  void show(Optional<String> mistake, Optional<PlanCheck> outlook) {
    view.setTooltip(outlook.map(PlanStatus::listed).orElse(null));
    if (mistake.isPresent()) {
      say(mistake.get(), Tone.CAUTION);
    } else if (outlook.isEmpty()) {
      say("Readings can be assessed by this plan.", Tone.PLAIN);
    } else if (outlook.get().couldPass()) {
      say(outlook.get().reason(), Tone.GOOD);
    } else {
      PlanCheck check = outlook.get();
      String obstacle =
          check
              .account()
              .obstacle()
              .map(finding -> finding.text(FormWords.PLAN))
              .orElseGet(check::reason);
      say("Could not pass: " + obstacle, Tone.CAUTION);
    }
  }

  private void say(String text, Tone tone) {
    view.setText(text);
    Parts.toned(view, tone);
  }

  private static Tooltip listed(PlanCheck check) {
    return new Tooltip(
        check.account().requirements().stream()
            .map(
                one ->
                    Display.spelling(one.state()).replace('-', ' ')
                        + ": "
                        + one.criterion().title())
            .collect(Collectors.joining("\n")));
  }
}

package thermotwin.analysis.method.internal.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.Phase;
import thermotwin.analysis.method.internal.Stage;
import thermotwin.analysis.method.point.MappingPoint;
import thermotwin.analysis.method.point.MappingPoint.Event;
import thermotwin.analysis.method.point.MappingPoint.Excursion;
import thermotwin.analysis.recording.Series;

/** Names every stretch of a mapping's log, end to end. */
final class MappingTimeline {
  static final String DOOR = "door-opening";
  static final String POWER_CUT = "power-cut";
  static final String DECLARED = "declared";

  private record Label(String kind, Message reason) {
    Label(String kind, String reason) {
      this(kind, Message.of(reason));
    }
  }

  private static final Label APPROACH =
      new Label(
          Phase.APPROACH, "The sensors wait in the room, or move steadily towards the range.");
  private static final Label TRANSITION =
      new Label(Phase.TRANSITION, "The sensors move on to the next set-point without dwelling.");
  private static final Label STUDY = new Label(Phase.HOLD, "Every reading is judged.");
  private static final Label WITHDRAWAL =
      new Label(Phase.WITHDRAWAL, "Every logger goes to room temperature within minutes.");
  private static final Label LEFT_OUT =
      new Label(DECLARED, "Outside the period that was set by hand.");
  private static final Label UNEXPLAINED =
      new Label(Phase.UNEXPLAINED, "Out of range, and no approach, transition or withdrawal.");
  private static final Label DOOR_OPEN =
      new Label(DOOR, "A declared door opening, until every sensor is back in range.");
  private static final Label POWER_OFF =
      new Label(POWER_CUT, "A declared power cut, until every sensor is back in range.");

  private final Series timesS;

  /** Of the time from each scan to the next. */
  private final Label[] labels;

  private MappingTimeline(Series timesS) {
    this.timesS = timesS;
    this.labels = new Label[timesS.size() - 1];
    Arrays.fill(labels, TRANSITION);
  }

  static List<Phase> of(Series timesS, List<StudyChecks.Judged> studies) {
    if (timesS.size() < 2) {
      return List.of();
    }
    MappingTimeline timeline = new MappingTimeline(timesS);
    studies.forEach(one -> timeline.add(one.study(), one.point()));
    return timeline.phases();
  }

  private void add(Study study, MappingPoint point) {
    Stage stage = study.stage();
    if (stage.scans() == 0) {
      return;
    }
    if (study.byHand()) {
      label(stage.timeS(0), stage.timeS(stage.scans() - 1), LEFT_OUT);
    } else if (stage.index() == 0) {
      label(stage.timeS(0), study.startS(), APPROACH);
    }
    if (study.endsInWithdrawal()) {
      label(study.endS(), stage.timeS(stage.scans() - 1), WITHDRAWAL);
    }
    label(study.startS(), study.endS(), STUDY);
    for (Event event : point.events()) {
      boolean cut = event.kind() == MappingPoint.Cause.POWER_CUT;
      if (cut || !Double.isNaN(event.inRangeS())) {
        double backS =
            Double.isNaN(event.recoveryS()) ? study.endS() : event.toS() + event.recoveryS();
        label(
            Math.max(study.startS(), event.fromS()),
            Math.min(study.endS(), backS),
            cut ? POWER_OFF : DOOR_OPEN);
      }
    }
    for (Excursion one : point.excursions()) {
      if (!one.allowed() && (!one.recovered() || one.fromS() == study.startS())) {
        label(one.fromS(), one.toS(), UNEXPLAINED);
      }
    }
  }

  private void label(double fromS, double toS, Label label) {
    if (toS > fromS) {
      int from = ScanTimes.scanFrom(timesS, fromS);
      int to = Math.min(labels.length, ScanTimes.scanFrom(timesS, toS));
      Arrays.fill(labels, Math.min(from, to), to, label);
    }
  }

  private List<Phase> phases() {
    List<Phase> phases = new ArrayList<>();
    int from = 0;
    for (int scan = 1; scan <= labels.length; scan++) {
      Label label = labels[from];
      if (scan == labels.length || !labels[scan].kind().equals(label.kind())) {
        phases.add(new Phase(label.kind(), timesS.get(from), timesS.get(scan), label.reason()));
        from = scan;
      }
    }
    return phases;
  }
}

package thermotwin.analysis.logfile.internal.channels;

import java.util.List;
import thermotwin.analysis.internal.ChannelLabels;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.channels.Column.Use;
import thermotwin.analysis.logfile.internal.table.MarkedRows;
import thermotwin.analysis.recording.Mark;
import thermotwin.analysis.recording.Meaning.Quantity;

/**
 * Carries "OVER" from a column of states to the reading that it is about, which the logger has left
 * empty or held at the end of its range.
 */
final class StatusColumns {
  private StatusColumns() {}

  static void markSensors(List<ColumnDecision> columns) {
    List<Candidate> sensors =
        columns.stream()
            .filter(
                each ->
                    each.use() == Use.TEMPERATURE || each.meaning().quantity() == Quantity.HUMIDITY)
            .map(ColumnDecision::candidate)
            .toList();
    List<Candidate> states =
        columns.stream()
            .map(ColumnDecision::candidate)
            .filter(each -> HeadingWords.STATUS.in(each.heading().text()))
            .filter(each -> sensors.stream().noneMatch(sensor -> sensor.column() == each.column()))
            .toList();
    boolean several = states.stream().map(Candidate::column).distinct().count() > 1;
    for (Candidate state : states) {
      if (state.column().marked.kinds().stream().anyMatch(MarkedRows::isBeyondRange)) {
        List<Candidate> own = sensorsOf(state, sensors, several);
        for (int scan = 0; scan < state.scans(); scan++) {
          mark(state, own, scan);
        }
      }
    }
  }

  /** Those that its heading names, else the one before it if each has its own, else all. */
  private static List<Candidate> sensorsOf(
      Candidate state, List<Candidate> sensors, boolean several) {
    List<String> heading = List.of(state.heading().text());
    List<Candidate> named =
        sensors.stream()
            .filter(each -> !ChannelLabels.named(heading, each.heading().name()).isEmpty())
            .toList();
    List<Candidate> before =
        sensors.stream().filter(each -> each.column().index == state.column().index - 1).toList();
    return !named.isEmpty() ? named : several && !before.isEmpty() ? before : sensors;
  }

  /** Beside a reading, an alarm says only that a limit of the logger's own was passed. */
  private static void mark(Candidate state, List<Candidate> sensors, int scan) {
    MarkedRows marked = state.column().marked;
    int row = state.rows()[scan];
    for (Mark.Kind kind : marked.kinds()) {
      if (row < 0 || !MarkedRows.isBeyondRange(kind) || !marked.has(row, kind)) {
        continue;
      }
      String text = marked.text(row, kind);
      List<Candidate> inRow = sensors.stream().filter(each -> each.rows()[scan] == row).toList();
      List<Candidate> missing =
          inRow.stream()
              .filter(each -> Double.isNaN(Channels.asTemperature(each.at(scan))))
              .toList();
      boolean onlyAlarm =
          text.isEmpty()
              || HeadingWords.FLAG.is(text)
              || HeadingWords.ALARM.in(state.heading().text() + " " + text);
      (missing.isEmpty() && !onlyAlarm ? inRow : missing)
          .forEach(sensor -> sensor.column().marked.add(row, kind, text));
    }
  }
}

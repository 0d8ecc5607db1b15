package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.plan.Equipment.Service;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SetPoint;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Mark;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Recording.LeftOut;

/** Holds every method to what the log reader or acquisition could not make sure of. */
public final class SourceChecks {
  static final Criterion READ =
      Criterion.of("readings-understood", "Every reading in the record is understood");

  private static final FindingType FLAGGED =
      FindingType.warning(
          "flagged-readings",
          "The logger flagged {cells:count reading|readings} of {sensor}, which {cells:plural counts|count} as logged; the first is \"{text}\" at {time:clock}.");
  private static final FindingType BEYOND_RANGE =
      FindingType.notShown(
          "beyond-range",
          READ,
          "{sensor} was {side} the logger's range in {cells:count scan|scans}, first at {time:clock} (\"{text}\"), so how far it went is not known.{bounded:if  The figures count the limit of the range.}");
  private static final FindingType UNREADABLE =
      FindingType.notShown(
              "cells-not-understood",
              READ,
              "{sensor} has {cells:count cell|cells} with digits that cannot be understood; the first is \"{text}\" at {time:clock}.")
          .advising("Export the log again, or correct line {line}.");

  private SourceChecks() {}

  /** Passes on the recording's notes, its marked cells and the guesses about its columns. */
  public static void check(Plan plan, Recording recording, Findings findings) {
    findings.require(READ);
    recording.notes().forEach(note -> passOn(plan, note, findings));
    List<Channel> used = used(plan, recording);
    used.forEach(channel -> checkCells(plan, channel, findings));
    findings.met(
        READ,
        "No cell of {channels:count channel|channels} in {scans:count scan|scans} is in doubt.",
        used.size(),
        recording.scans());
    if (!plan.listsChannels()) {
      ColumnChecks.check(plan, recording, findings);
    }
  }

  /** Whether a plan that lists no channels takes this temperature as a test or process sensor. */
  static boolean isJudged(Plan plan, Channel temperature) {
    String reference = plan.referenceChannel();
    return temperature.meaning().role() != Meaning.Role.ROOM
        || (reference != null
            && ChannelNames.key(reference).equals(ChannelNames.key(temperature.name())));
  }

  private static List<Channel> used(Plan plan, Recording recording) {
    if (!plan.listsChannels()) {
      return recording.temperatures().stream().filter(each -> isJudged(plan, each)).toList();
    }
    List<Channel> used = new ArrayList<>(Probes.columns(plan, recording));
    if (used.stream().noneMatch(channel -> channel.name().equals(Plan.CONTROLLER))) {
      recording.temperatures().stream()
          .filter(channel -> channel.name().equals(Plan.CONTROLLER))
          .forEach(used::add);
    }
    return used;
  }

  private static void passOn(Plan plan, Recording.Note note, Findings findings) {
    FindingType type;
    if (note.leavesOut() == LeftOut.SCANS) {
      type = FindingType.notShown(note.code(), READ, "{text}");
    } else if (note.leavesOut() == LeftOut.SENSORS && !plan.listsChannels()) {
      type = FindingType.notShown(note.code(), ColumnChecks.KNOWN, "{text}");
    } else if (note.code().equals("time-reconstructed")) {
      // Usual for a logger without time stamps; where the count is in doubt there is a gap too.
      type = FindingType.note(note.code(), "{text}");
    } else {
      type = FindingType.warning(note.code(), "{text}");
    }
    findings.add(type, note.message());
  }

  /**
   * Rules out a pass if a channel has a cell beyond the range or one that cannot be understood.
   * {@link #check} does this for the plan's channels or else the temperatures; a method that judges
   * a further column calls it for that one.
   */
  public static void checkCells(Plan plan, Channel channel, Findings findings) {
    for (Mark.Kind kind : Mark.Kind.values()) {
      for (boolean counts : new boolean[] {true, false}) {
        List<Mark> marks =
            channel.marks().stream()
                .filter(mark -> mark.kind() == kind && counts != isOutsideSurvey(plan, mark))
                .toList();
        if (!marks.isEmpty()) {
          report(channel.name(), marks, counts, findings);
        }
      }
    }
  }

  private static void report(String sensor, List<Mark> marks, boolean counts, Findings findings) {
    Mark first = marks.get(0);
    int cells = marks.stream().mapToInt(Mark::cells).sum();
    Long line = first.place().line();
    findings.add(
        switch (first.kind()) {
          case FLAGGED ->
              FLAGGED.at(first.place()).with(cells, sensor, first.text(), first.fromS());
          case UNREADABLE ->
              UNREADABLE
                  .at(first.place())
                  .whenJudged(counts)
                  .with(sensor, cells, first.text(), first.fromS(), line == null ? "?" : line);
          case ABOVE_RANGE, BELOW_RANGE, OUT_OF_RANGE ->
              BEYOND_RANGE
                  .at(first.place())
                  .whenJudged(counts)
                  .with(
                      sensor,
                      side(first.kind()),
                      cells,
                      first.fromS(),
                      first.text(),
                      !Double.isNaN(first.bound()));
        });
  }

  private static String side(Mark.Kind kind) {
    return kind == Mark.Kind.ABOVE_RANGE
        ? "above"
        : kind == Mark.Kind.BELOW_RANGE ? "below" : "outside";
  }

  /**
   * Only the user can put a cell outside the survey: after the last hold that they gave, or before
   * the first and on the side from which the equipment comes.
   */
  private static boolean isOutsideSurvey(Plan plan, Mark mark) {
    if (plan.setpoints().isEmpty()) {
      return false;
    }
    SetPoint first = plan.setpoints().get(0);
    Double fromS = first.holdFromS();
    Double toS = plan.setpoints().get(plan.setpoints().size() - 1).holdToS();
    boolean approaching =
        plan.serviceAt(first.value())
            .map(way -> way == Service.HEATING ? Mark.Kind.BELOW_RANGE : Mark.Kind.ABOVE_RANGE)
            .filter(side -> side == mark.kind())
            .isPresent();
    return (toS != null && mark.fromS() > toS)
        || (fromS != null && mark.toS() < fromS && approaching);
  }
}

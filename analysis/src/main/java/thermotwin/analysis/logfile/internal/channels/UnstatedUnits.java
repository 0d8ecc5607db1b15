package thermotwin.analysis.logfile.internal.channels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.logfile.internal.cells.Doubts;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.logfile.internal.table.Preamble;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Gives a unit to the sensors whose own columns state none, and says where that was assumed. */
final class UnstatedUnits {
  private static final FindingType ASSUMED =
      Doubts.named(
          "unit-assumed",
          Doubts.READ,
          "The file states no unit for {columns}: {unit} was {source}.");

  private final @Nullable TemperatureUnit given;
  private final @Nullable Measure stated;
  private final Measure fallback;
  private final String fallbackFrom;
  private final boolean isAssumed;
  private final List<String> assumed = new ArrayList<>();

  UnstatedUnits(List<ColumnDecision> columns, Preamble preamble, @Nullable TemperatureUnit given) {
    this.given = given;
    stated = preamble.statedUnit();
    Measure others =
        Measure.only(
            columns.stream()
                .map(column -> column.candidate().heading())
                .filter(Heading::isTemperature)
                .map(Heading::unit)
                .toList());
    boolean fromOthers = others != null && (given == null || others.unit() != Unit.of(given));
    isAssumed = fromOthers || given == null;
    if (others != null && fromOthers) {
      fallback = others;
      fallbackFrom = "assumed from the other columns";
    } else if (given != null) {
      fallback = Measure.degrees(given);
      fallbackFrom = "as given";
    } else {
      Measure mentioned = preamble.mentionedUnit();
      fallback = mentioned != null ? mentioned : Measure.degrees(TemperatureUnit.C);
      fallbackFrom = mentioned != null ? "assumed from the preamble" : "assumed";
    }
  }

  /** Whether the file states this column's unit, here or in its preamble. */
  boolean isStated(Heading heading) {
    return heading.unit() != null || stated != null;
  }

  /** The heading of the sensor with this name, with a unit. */
  Heading complete(Heading heading, String name) {
    if (isAssumed && !isStated(heading)) {
      assumed.add(name);
    }
    return complete(heading);
  }

  /** A heading with a unit, where nothing rests on which it is. */
  Heading complete(Heading heading) {
    return heading.orUnit(stated, "preamble").orUnit(fallback, fallbackFrom);
  }

  void noteAssumed(Notes notes) {
    if (!assumed.isEmpty()) {
      notes.add(
          given == null ? ASSUMED.advising("Give `--unit` if that is wrong.") : ASSUMED,
          HeadingWords.quoted(assumed),
          fallback.unit().temperature().orElseThrow().symbol(),
          fallbackFrom);
    }
  }
}

package thermotwin.analysis.logfile.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Line;
import thermotwin.analysis.logfile.internal.cells.Line.Kind;

/** Recognises a line that runs on into the next, because its line end was lost. */
public final class JoinedRows {
  /** At a word's end only, since the title's last word may run into it. */
  private static final Pattern TIME_WORD = Pattern.compile("(?i)(time|date|stamp|zeit|datum)\\b");

  private JoinedRows() {}

  /** Refuses headings or units with a row joined on, and so any line just above dated rows. */
  public static void requireNoneIn(Line line, ReadingsTable table) {
    for (Line row : table.sample().subList(0, Math.min(3, table.sample().size()))) {
      int joint = line.cells().size() - row.cells().size();
      boolean statistic = HeadingWords.STATISTIC.in(line.label());
      // A summary below the table may well end like a row; headings there span the columns.
      boolean mayBeJoined =
          line.number() < row.number()
              ? (row.count(Kind.STAMP) > 0 && !statistic) || hasHeadings(line, joint)
              : joint + 1 >= row.width() && !statistic && hasHeadings(line, joint);
      if (joint > 0 && mayBeJoined && startsLike(line, joint, row) && endsLike(line, joint, row)) {
        throw InputError.of(
                "rows-joined",
                "a row of readings is joined to the headings: {text}",
                HeadingWords.quoted(line.raw()))
            .advising("put it on a line of its own")
            .in(table.file(), line.number())
            .exception();
      }
    }
  }

  /** Refuses headings that a line joined to their front has pushed off their columns. */
  static void requireNoTitleIn(Line names, ReadingsTable table) {
    int time = table.sample().get(0).kinds().indexOf(Kind.STAMP);
    int shift = names.width() - table.width();
    if (time >= 0
        && shift > 0
        && !endsInUnusedRemarks(names, table)
        && !HeadingWords.isTimeHeading(names.cell(time))
        && TIME_WORD.matcher(names.cell(time + shift)).find()) {
      throw InputError.of(
              "rows-joined",
              "the headings do not stand over their columns: {text}",
              HeadingWords.quoted(names.raw()))
          .advising("if another line is joined to them, put it on a line of its own")
          .in(table.file(), names.number())
          .exception();
    }
  }

  private static boolean endsInUnusedRemarks(Line names, ReadingsTable table) {
    return table.isMostly(table.width() - 1, Kind.NUMBER)
        && IntStream.range(table.width(), names.width())
            .mapToObj(names::cell)
            .allMatch(
                heading -> HeadingWords.REMARK.in(heading) || HeadingWords.SUMMARY.in(heading));
  }

  private static boolean hasHeadings(Line line, int joint) {
    return line.cell(0).isEmpty()
        || IntStream.rangeClosed(0, joint)
            .filter(c -> line.kind(c) == Kind.TEXT)
            .anyMatch(
                c ->
                    (c < joint && HeadingWords.isTimeHeading(line.cell(c)))
                        || Heading.unitIn(line.cell(c)) != null);
  }

  private static boolean startsLike(Line line, int joint, Line row) {
    String cell = line.shape(joint);
    return switch (row.kind(0)) {
      case STAMP -> cell.endsWith(row.shape(0)) || cell.contains("0:0");
      // Whole numbers alone may be the headings of channels that have no cells.
      case NUMBER -> cell.endsWith("0") && (line.kind(joint) == Kind.TEXT || line.hasDecimals());
      default -> true;
    };
  }

  private static boolean endsLike(Line line, int joint, Line row) {
    List<Kind> rest = line.kinds().subList(joint + 1, line.kinds().size());
    return rest.contains(Kind.NUMBER)
        && Collections.frequency(rest, Kind.TEXT) <= row.count(Kind.TEXT)
        && IntStream.range(1, row.width())
            .allMatch(c -> row.kind(c) != Kind.STAMP || rest.get(c - 1) == Kind.STAMP);
  }
}

package thermotwin.ui.desktop.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.LogSummary;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.report.Tone;
import thermotwin.scenarios.internal.service.Display;

/** How a log was understood, as blocks to show. */
final class LogFacts {
  private LogFacts() {}

  static List<Block> of(Path file, LogSummary log) {
    Table.Builder columns =
        Table.titled("Columns")
            .numbers("No.")
            .text("Name", "Taken as")
            .numbers("Min", "Max", "Invalid", "Empty")
            .text("Why");
    for (LogSummary.Readings channel :
        Stream.concat(log.channels().stream(), log.otherChannels().stream()).toList()) {
      List<Table.Cell> row =
          new ArrayList<>(Stream.of(cells(channel, log)).map(Table.Cell::of).toList());
      row.set(
          1, new Table.Cell(channel.planName(), channel.invalid() > 0 ? Tone.CAUTION : Tone.PLAIN));
      columns.row(row);
    }
    log.ignored()
        .forEach(
            column ->
                columns.row(
                    Integer.toString(column.column()),
                    column.name(),
                    "ignored",
                    "",
                    "",
                    "",
                    "",
                    column.reason()));
    return List.of(
        new Block.Heading("How " + file.getFileName() + " was understood"),
        Block.Facts.of(
            new Block.Fact("Format", log.dialect()),
            new Block.Fact(
                "Text",
                log.encoding()
                    + ", "
                    + log.separator()
                    + ", decimal "
                    + (log.decimalComma() ? "comma" : "point")),
            new Block.Fact(
                "Time",
                log.time() + (log.dateOrder() == null ? "" : ", " + words(log.dateOrder()))),
            new Block.Fact(
                "Start", log.start() == null ? "not stated" : log.start().replace('T', ' ')),
            new Block.Fact("Scans", log.scans() + ", from line " + log.firstRowLine()),
            new Block.Fact(
                "Duration",
                Display.duration(log.durationS())
                    + ", a scan every "
                    + Display.duration(log.intervalS()))),
        columns.build());
  }

  private static String[] cells(LogSummary.Readings channel, LogSummary log) {
    return new String[] {
      Integer.toString(channel.column()),
      channel.planName(),
      (log.channels().contains(channel) ? "temperature " : "other ") + channel.unit(),
      Display.significant(channel.min(), 5),
      Display.significant(channel.max(), 5),
      Integer.toString(channel.invalid()),
      Integer.toString(channel.empty()),
      channel.reason()
    };
  }

  static String words(DateOrder order) {
    return switch (order) {
      case DMY -> "day first";
      case MDY -> "month first";
      case YMD -> "year first";
    };
  }
}

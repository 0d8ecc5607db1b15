package thermotwin.ui.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.finding.Severity;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogSummary;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.internal.service.Display;

@Command(
    name = "inspect",
    description = "Shows how a log file is understood.",
    footer = "%nExample:%n  thermotwin inspect docs/examples/cold-room-door.csv")
final class InspectCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "LOG",
      description = "A logger's export: text of any kind, .xlsx or .xls.")
  Path log;

  @Mixin LogReading reading;
  @Mixin Output output;

  @Override
  public Integer call() {
    LogSummary summary = LogFile.read(log, reading.options()).summary();
    output.result(summary, () -> print(summary));
    summary
        .notes()
        .forEach(
            note ->
                output.remark(
                    (note.finding().severity() == Severity.NOTE ? "note: " : "warning: ")
                        + note.message()));
    return Exit.DONE;
  }

  private void print(LogSummary summary) {
    output.line("Format    %s", summary.dialect());
    output.line(
        "Text      %s, %s, decimal %s",
        summary.encoding(), summary.separator(), summary.decimalComma() ? "comma" : "point");
    output.line(
        "Time      %s%s",
        summary.time(),
        summary.dateOrder() == null
            ? ""
            : switch (summary.dateOrder()) {
              case DMY -> ", day first";
              case MDY -> ", month first";
              case YMD -> ", year first";
            });
    output.line(
        "Start     %s", summary.start() == null ? "not stated" : summary.start().replace('T', ' '));
    output.line(
        "Rows      %d, from line %d%s",
        summary.rows(),
        summary.firstRowLine(),
        summary.scans() == summary.rows() ? "" : "; " + summary.scans() + " scans");
    output.line("Duration  %s", Display.duration(summary.durationS()));
    output.line("Interval  %s s", figure(summary.intervalS()));
    if (summary.channels().isEmpty()) {
      output.line("%nThis log has no temperatures.");
    }
    table("Temperatures", summary.channels());
    table("Other readings", summary.otherChannels());
    if (!summary.ignored().isEmpty()) {
      output.line("%nIgnored");
      summary.ignored().stream()
          .collect(
              Collectors.groupingBy(
                  LogSummary.Ignored::reason,
                  LinkedHashMap::new,
                  Collectors.mapping(
                      each -> each.name().isEmpty() ? "column " + each.column() : each.name(),
                      Collectors.joining(" | "))))
          .forEach((reason, names) -> output.line("  %s: %s", reason, names));
    }
  }

  private void table(String title, List<LogSummary.Readings> channels) {
    if (channels.isEmpty()) {
      return;
    }
    Table.Builder table =
        Table.titled(title)
            .numbers("Column")
            .text("Name", "Unit", "Taken as")
            .numbers("Min", "Max", "Invalid", "Empty")
            .text("Rule", "Why");
    for (LogSummary.Readings channel : channels) {
      table.row(
          Integer.toString(channel.column()),
          channel.planName(),
          channel.unit().isEmpty() ? channel.meaning().statedUnit() : channel.unit(),
          takenAs(channel.meaning()),
          figure(channel.min()),
          figure(channel.max()),
          Integer.toString(channel.invalid()),
          Integer.toString(channel.empty()),
          channel.meaning().rule(),
          why(channel));
    }
    output.line("%n%s", title);
    output.table(table.build());
  }

  private static String takenAs(Meaning meaning) {
    String quantity = Display.spelling(meaning.quantity());
    String role = Display.spelling(meaning.role());
    String taken =
        meaning.quantity() == Meaning.Quantity.TEMPERATURE
            ? role
            : meaning.role() == Meaning.Role.TEST || meaning.role() == Meaning.Role.NONE
                ? quantity
                : role + " " + quantity;
    return meaning.basis() == Meaning.Basis.GUESSED ? taken + "?" : taken;
  }

  private static String why(LogSummary.Readings channel) {
    String reason = channel.meaning().reason();
    return reason.equals(channel.reason()) ? reason : reason + "; " + channel.reason();
  }

  private static String figure(double value) {
    return Double.isNaN(value)
        ? "-"
        : new BigDecimal(value, new MathContext(7)).stripTrailingZeros().toPlainString();
  }
}

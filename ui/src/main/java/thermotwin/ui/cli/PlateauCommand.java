package thermotwin.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.logfile.DateOrder;
import thermotwin.analysis.logfile.LogFile;
import thermotwin.analysis.logfile.LogOptions;
import thermotwin.analysis.plateau.Freeze;
import thermotwin.analysis.plateau.Melt;
import thermotwin.analysis.plateau.Plateaus;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.internal.service.Display;

@Command(
    name = "plateau",
    description = "Finds the melts and freezes of a fixed-point cell in a log.",
    footer = "%nExample:%n  thermotwin plateau docs/examples/melt-co-c.csv")
final class PlateauCommand implements Callable<Integer> {
  record Json(
      String channel,
      Unit unit,
      List<Melt> melts,
      List<Freeze> freezes,
      double meltRepeatability,
      double freezeRepeatability) {}

  @Parameters(paramLabel = "LOG", description = "A trace of temperature or signal.")
  Path file;

  @Option(
      names = {"--channel", "--column"},
      paramLabel = "NAME",
      description = "The heading or number of the column (default: the first with a plateau).")
  @Nullable String column;

  @Option(
      names = "--pure",
      description = "Count any level stretch on a ramp, as a pure metal's is, in a signal too.")
  boolean pure;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "How to read a date such as 03/04/25.")
  @Nullable DateOrder dateOrder;

  @Mixin Output output;

  @Override
  public Integer call() {
    LogFile log = LogFile.read(file, new LogOptions(dateOrder, null, false, null, Map.of()));
    Recording recording = log.recording();
    List<Channel> channels =
        column != null
            ? List.of(log.column(column))
            : Stream.concat(recording.temperatures().stream(), recording.channels().stream())
                .distinct()
                .toList();
    List<Double> holds = new ArrayList<>();
    Json best = null;
    for (Channel channel : channels) {
      Plateaus found =
          pure
              ? Plateaus.find(recording.timesS(), channel.values(), level -> true)
              : Plateaus.find(recording.timesS(), channel);
      holds.addAll(found.holds());
      if (!found.melts().isEmpty() || !found.freezes().isEmpty()) {
        best =
            new Json(
                channel.name(),
                channel.unit(),
                found.melts(),
                found.freezes(),
                found.meltRepeatability(),
                found.freezeRepeatability());
        break;
      }
    }
    if (best == null) {
      throw InputError.of(
              "no-plateau",
              "no melt or freeze was found. {advice}",
              advice(recording, channels, holds))
          .in(file)
          .exception();
    }
    Json result = best;
    output.result(result, () -> print(result));
    return Exit.DONE;
  }

  private static String advice(Recording recording, List<Channel> channels, List<Double> holds) {
    for (Channel channel : channels) {
      List<Melt> upsideDown =
          Plateaus.find(recording.timesS(), channel.values().map(value -> -value), level -> false)
              .melts();
      if (!upsideDown.isEmpty()) {
        return channel.name()
            + " falls through a plateau at "
            + Display.significant(-upsideDown.get(0).inflection(), 6)
            + " without undercool. If the signal falls as the temperature rises, change its sign;"
            + " if that is a freeze, give --pure.";
      }
    }
    return "A melt is a plateau of at least 12 readings between two rises"
        + (holds.isEmpty()
            ? "."
            : ". The level stretch at "
                + Display.significant(holds.get(0), 6)
                + " looks like a furnace hold; if it is a pure metal's melt, give --pure.");
  }

  private void print(Json result) {
    String unit = result.unit().temperature().map(known -> " (" + known.symbol() + ")").orElse("");
    output.line("%s%s", result.channel(), unit);
    if (!result.melts().isEmpty()) {
      Table.Builder table =
          Table.titled("")
              .text("Melt")
              .numbers(
                  "Time",
                  "Inflection",
                  "u",
                  "By cubic",
                  "By derivative",
                  "Melting range",
                  "Duration");
      int number = 0;
      for (Melt melt : result.melts()) {
        table.row(
            Integer.toString(++number),
            Display.clock(melt.timeS()),
            value(melt.inflection()),
            small(melt.standard()),
            value(melt.cubic()),
            value(melt.derivative()),
            small(melt.meltingRange()),
            Display.duration(melt.endS() - melt.startS()));
      }
      print(table.build(), result.meltRepeatability());
    }
    if (!result.freezes().isEmpty()) {
      Table.Builder table =
          Table.titled("").text("Freeze").numbers("Time", "Value", "u", "Undercool", "Duration");
      int number = 0;
      for (Freeze freeze : result.freezes()) {
        table.row(
            Integer.toString(++number),
            Display.clock(freeze.timeS()),
            value(freeze.value()),
            small(freeze.standard()),
            small(freeze.undercool()),
            Display.duration(freeze.endS() - freeze.startS()));
      }
      print(table.build(), result.freezeRepeatability());
    }
  }

  private void print(Table plateaus, double repeatability) {
    output.line("");
    output.table(plateaus);
    if (Double.isFinite(repeatability)) {
      output.line("Repeatability (standard deviation): %s", small(repeatability));
    }
  }

  private static String value(double reading) {
    return Display.significant(reading, 7);
  }

  private static String small(double difference) {
    return Display.significant(difference, 2);
  }
}

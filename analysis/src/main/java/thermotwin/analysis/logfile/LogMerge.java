package thermotwin.analysis.logfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.logfile.LogReader.Result;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.cells.Words;
import thermotwin.analysis.logfile.internal.time.Scans;
import thermotwin.analysis.logfile.internal.time.Timeline;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Recording.Note;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Merges several logs on time. */
final class LogMerge {

  /** One logger's readings, from one file or from consecutive ones, on the common clock. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
  private record Logger(String name, double[] timesS, List<Channel> channels) {
    double firstS() {
      return timesS[0];
    }

    double lastS() {
      return timesS[timesS.length - 1];
    }
  }

  private final List<Result> logs;
  private final List<Note> notes = new ArrayList<>();

  private LogMerge(List<Result> logs) {
    this.logs = logs;
  }

  static Recording read(List<Path> files, LogOptions options) {
    if (files.isEmpty()) {
      throw new InputException("no log was given");
    }
    List<Result> logs = new ArrayList<>();
    for (Path file : files) {
      if (logs.stream()
          .anyMatch(
              log ->
                  log.path()
                      .toAbsolutePath()
                      .normalize()
                      .equals(file.toAbsolutePath().normalize()))) {
        throw new InputException(file + " is given twice");
      }
      logs.add(LogReader.read(file, options));
    }
    CommonClock.settleDateOrder(logs, options);
    return new LogMerge(logs).merge();
  }

  private Recording merge() {
    ToDoubleFunction<Result> firstS = CommonClock.firstScansS(logs, notes);
    double originS = logs.stream().mapToDouble(firstS).min().orElseThrow();
    List<Logger> loggers = new ArrayList<>();
    for (Result log : logs) {
      Recording recording = log.log().recording();
      double leadS = Math.rint((firstS.applyAsDouble(log) - originS) * 1e6) / 1e6;
      loggers.add(
          new Logger(
              name(log),
              recording.timesS().map(time -> time + leadS).toArray(),
              recording.channels()));
      recording
          .notes()
          .forEach(
              note ->
                  notes.add(
                      new Note(
                          note.code(),
                          log.path().getFileName() + ": " + note.message(),
                          note.leavesOut())));
    }
    joinConsecutive(loggers);
    Scans scans = Scans.of(loggers.stream().map(Logger::timesS).toList(), "the logs together");
    List<Channel> channels = new ArrayList<>();
    for (int i = 0; i < loggers.size(); i++) {
      Logger logger = loggers.get(i);
      boolean clash =
          logger.channels().stream()
              .anyMatch(
                  channel ->
                      loggers.stream().filter(other -> has(other, channel.name())).count() > 1);
      long sensors = logger.channels().stream().filter(LogMerge::isTemperature).count();
      for (Channel channel : logger.channels()) {
        String name =
            !clash
                ? channel.name()
                : sensors == 1 && isTemperature(channel)
                    ? logger.name()
                    : logger.name() + " " + channel.name();
        var values = new Series.Builder(scans.timesS().length);
        Arrays.stream(scans.readings().get(i))
            .forEach(at -> values.add(at < 0 ? Double.NaN : channel.values().get(at)));
        channels.add(
            new Channel(
                name,
                clash ? logger.name() + " " + channel.heading() : channel.heading(),
                channel.unit(),
                values.build()));
      }
    }
    Series timesS = Series.of(scans.timesS());
    SharedSpan kept = SharedSpan.of(scans, channels);
    describe(loggers, scans, kept);
    boolean dated = logs.get(0).origin().dated();
    return new Recording(
        kept.slice(timesS),
        channels.stream()
            .map(
                each ->
                    new Channel(
                        each.name(), each.heading(), each.unit(), kept.slice(each.values())))
            .toList(),
        dated ? Epochs.dateTime(originS) : null,
        List.of(),
        notes,
        // The log that starts first has the clock from scan time 0.
        logs.stream().min(Comparator.comparingDouble(firstS)).orElseThrow().origin().wallClock());
  }

  /** The file's name without its extension, and with its folder's if another file has that name. */
  private String name(Result log) {
    Path path = log.path().toAbsolutePath();
    if (logs.stream().filter(other -> stem(other.path()).equalsIgnoreCase(stem(path))).count()
        == 1) {
      return stem(path);
    }
    boolean sameName =
        logs.stream()
                .filter(other -> Objects.equals(other.path().getFileName(), path.getFileName()))
                .count()
            > 1;
    Path folder = path.getParent();
    return sameName && folder != null
        ? folder.getFileName() + " " + stem(path)
        : String.valueOf(path.getFileName());
  }

  private static String stem(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Files with the same headings, none of which overlaps another, are one logger's. */
  private void joinConsecutive(List<Logger> loggers) {
    for (int i = 0; i < loggers.size(); i++) {
      List<String> names = names(loggers.get(i));
      List<Logger> parts =
          loggers.stream()
              .filter(other -> names(other).equals(names))
              .sorted(Comparator.comparingDouble(Logger::firstS))
              .toList();
      if (parts.size() > 1
          && IntStream.range(1, parts.size())
              .allMatch(p -> parts.get(p).firstS() > parts.get(p - 1).lastS())) {
        loggers.removeAll(parts);
        loggers.add(i, joined(parts));
        notes.add(
            new Note(
                "files-joined",
                Notes.names(parts.stream().map(Logger::name).toList())
                    + " have the same headings and follow one another, so they were read as one logger"));
      }
    }
  }

  private static Logger joined(List<Logger> parts) {
    double[] times = parts.stream().flatMapToDouble(part -> Arrays.stream(part.timesS())).toArray();
    List<Channel> channels = new ArrayList<>();
    for (Channel first : parts.get(0).channels()) {
      var values = new Series.Builder(times.length);
      for (Logger part : parts) {
        Channel channel = part.channels().get(channels.size());
        TemperatureUnit to = first.unit().temperature().orElse(TemperatureUnit.C);
        TemperatureUnit from = channel.unit().temperature().orElse(to);
        Arrays.stream(channel.values().toArray())
            .forEach(value -> values.add(to.from(from, value)));
      }
      channels.add(new Channel(first.name(), first.heading(), first.unit(), values.build()));
    }
    return new Logger(parts.get(0).name(), times, channels);
  }

  private void describe(List<Logger> loggers, Scans scans, SharedSpan kept) {
    if (loggers.size() == 1) {
      return;
    }
    Logger lastToStart =
        loggers.stream().max(Comparator.comparingDouble(Logger::firstS)).orElseThrow();
    Logger firstToEnd =
        loggers.stream().min(Comparator.comparingDouble(Logger::lastS)).orElseThrow();
    if (lastToStart.firstS() > firstToEnd.lastS() + Timeline.medianStep(firstToEnd.timesS())) {
      throw new InputException(
          "the logs share no time: "
              + Words.quoted(lastToStart.name())
              + " starts "
              + Notes.number((lastToStart.firstS() - firstToEnd.lastS()) / 3600)
              + " h after "
              + Words.quoted(firstToEnd.name())
              + " ends; check the loggers' clocks and --date-order");
    }
    if (scans.skewS() > 0) {
      notes.add(
          new Note(
              "scans-aligned",
              "the loggers do not read at the same moments; readings up to "
                  + Notes.number(scans.skewS())
                  + " s apart count as one scan"));
    }
    double intervalS = Timeline.medianStep(scans.timesS());
    List<String> slower =
        loggers.stream()
            .filter(logger -> Timeline.medianStep(logger.timesS()) >= Scans.SLOWER * intervalS)
            .map(Logger::name)
            .toList();
    if (!slower.isEmpty()) {
      notes.add(
          new Note(
              "readings-held",
              Notes.names(slower)
                  + " read less often than every "
                  + Notes.number(intervalS)
                  + " s; each reading stands until the next is due"));
    }
    if (kept.last() - kept.first() + 1 < scans.timesS().length) {
      notes.add(
          new Note(
              "ends-trimmed",
              "the loggers were not started and stopped together, so only the scans from "
                  + Notes.number(scans.timesS()[kept.first()])
                  + " s to "
                  + Notes.number(scans.timesS()[kept.last()])
                  + " s were used; no sensor read higher or lower outside that time than within it"));
    }
    if (scans.readings().stream()
        .anyMatch(readings -> readings[kept.first()] < 0 || readings[kept.last()] < 0)) {
      notes.add(
          new Note(
              "spans-differ",
              "all loggers ran only from "
                  + Notes.number(lastToStart.firstS())
                  + " s to "
                  + Notes.number(firstToEnd.lastS())
                  + " s; outside that, some channels are missing"));
    }
  }

  private static List<String> names(Logger logger) {
    return logger.channels().stream()
        .map(channel -> ChannelNames.key(channel.name()) + isTemperature(channel))
        .toList();
  }

  private static boolean has(Logger logger, String name) {
    return logger.channels().stream().anyMatch(channel -> channel.name().equalsIgnoreCase(name));
  }

  private static boolean isTemperature(Channel channel) {
    return channel.unit().temperature().isPresent();
  }
}

package thermotwin.analysis.logfile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.logfile.LogReader.Result;
import thermotwin.analysis.logfile.internal.cells.Epochs;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Notes;
import thermotwin.analysis.logfile.internal.channels.SensorRoles;
import thermotwin.analysis.logfile.internal.table.Overrules;
import thermotwin.analysis.logfile.internal.time.OrderedRows;
import thermotwin.analysis.logfile.internal.time.Scans;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Mark;
import thermotwin.analysis.recording.Meaning;
import thermotwin.analysis.recording.Meaning.Basis;
import thermotwin.analysis.recording.Meaning.Quantity;
import thermotwin.analysis.recording.Meaning.Role;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Recording.Note;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Merges several logs on time. */
final class LogMerge {
  private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[^.]*$");

  private static final FindingType JOINED =
      FindingType.warning(
          "files-joined",
          "{files} have the same headings and follow one another, so they were read as one logger.");
  private static final FindingType ALIGNED =
      FindingType.warning(
          "scans-aligned",
          "The loggers do not read at the same moments; readings up to {skew_s} s apart count as one scan.");
  private static final FindingType HELD =
      FindingType.warning(
          "readings-held",
          "{files} read less often than every {interval_s} s; each reading stands until the next is due.");
  private static final FindingType TRIMMED =
      FindingType.warning(
          "ends-trimmed",
          "The loggers were not started and stopped together, so only the scans from {from_s} s to {to_s} s were used; no sensor read higher or lower outside that time than within it.");
  private static final FindingType SPANS_DIFFER =
      FindingType.warning(
          "spans-differ",
          "All loggers ran only from {from_s} s to {to_s} s; outside that, some channels are missing.");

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
  private final Overrules overrules;
  private final Notes notes = new Notes();

  private LogMerge(List<Result> logs, Overrules overrules) {
    this.overrules = overrules;
    this.logs = logs;
  }

  static Recording read(List<Path> files, LogOptions options) {
    if (files.isEmpty()) {
      throw InputError.of("no-log", "no log was given").exception();
    }
    var overrules = new Overrules(options.columns());
    List<Result> logs = new ArrayList<>();
    for (Path file : files) {
      if (logs.stream()
          .anyMatch(
              log ->
                  log.path()
                      .toAbsolutePath()
                      .normalize()
                      .equals(file.toAbsolutePath().normalize()))) {
        throw InputError.of("log-repeated", "{file} is given twice", file.toString()).exception();
      }
      logs.add(LogReader.read(file, options, overrules));
    }
    CommonClock.settleDateOrder(logs, options, overrules);
    return new LogMerge(logs, overrules).merge();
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
              recording.channels().stream().map(channel -> later(channel, leadS)).toList()));
      Message file = Message.verbatim(String.valueOf(log.path().getFileName()));
      recording
          .notes()
          .forEach(note -> notes.add(Note.of(note.finding().within(file), note.leavesOut())));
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
        int[] readings = scans.readings().get(i);
        Series own = channel.values();
        Series values =
            Series.derived(
                readings.length, scan -> readings[scan] < 0 ? Double.NaN : own.get(readings[scan]));
        String heading = clash ? logger.name() + " " + channel.heading() : channel.heading();
        var merged =
            new Channel(
                name,
                heading,
                channel.unit(),
                values,
                channel.meaning(),
                channel.marks(),
                channel.source());
        channels.add(name.equals(channel.name()) ? merged : asGiven(merged));
      }
    }
    overrules.requireAllMatched();
    Series timesS = Series.of(scans.timesS());
    SharedSpan kept = SharedSpan.of(scans, channels);
    describe(loggers, scans, kept);
    boolean dated = logs.get(0).origin().dated();
    return new Recording(
        kept.slice(timesS),
        // A logger that is alone in its file shows its role only beside the others.
        SensorRoles.settle(channels, index -> List.of()).stream()
            .map(each -> each.withValues(kept.slice(each.values())))
            .toList(),
        dated ? Epochs.dateTime(originS) : null,
        List.of(),
        notes.list(),
        // The log that starts first has the clock from scan time 0.
        logs.stream().min(Comparator.comparingDouble(firstS)).orElseThrow().origin().wallClock());
  }

  /** A channel that has taken its file's name can be given a role by that name. */
  private Channel asGiven(Channel merged) {
    ColumnUse use = overrules.of(merged.name(), merged.name(), List.of());
    boolean role = use == ColumnUse.TEST || use == ColumnUse.PROCESS || use == ColumnUse.ROOM;
    if (use != null && !role && merged.meaning().basis() != Basis.GIVEN) {
      throw InputError.of(
              "no-such-column",
              "{name} names a file, which can be given only a role",
              HeadingWords.quoted(merged.name()))
          .advising("give the file's name and the column's, as in \"{heading}\"", merged.heading())
          .exception();
    }
    return SensorRoles.asGiven(merged, use);
  }

  private static Channel later(Channel channel, double leadS) {
    List<Mark> marks = channel.marks().stream().map(mark -> mark.later(leadS)).toList();
    return new Channel(
        channel.name(),
        channel.heading(),
        channel.unit(),
        channel.values(),
        channel.meaning(),
        marks,
        channel.source());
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

  static String stem(Path path) {
    return EXTENSION.matcher(String.valueOf(path.getFileName())).replaceFirst("");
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
        notes.add(JOINED, HeadingWords.quoted(parts.stream().map(Logger::name).toList()));
      }
    }
  }

  private static Logger joined(List<Logger> parts) {
    double[] times = parts.stream().flatMapToDouble(part -> Arrays.stream(part.timesS())).toArray();
    List<Channel> channels = new ArrayList<>();
    for (Channel first : parts.get(0).channels()) {
      var values = new Series.Builder(times.length);
      List<Mark> marks = new ArrayList<>();
      Meaning meaning = first.meaning();
      for (Logger part : parts) {
        Channel channel =
            part.channels()
                .get(channels.size())
                .in(first.unit().temperature().orElse(TemperatureUnit.C));
        Arrays.stream(channel.values().toArray()).forEach(values::add);
        marks.addAll(channel.marks());
        // What reads like a test sensor in any of the files is judged as one in all.
        meaning = channel.meaning().role() == Role.TEST ? channel.meaning() : meaning;
      }
      channels.add(
          new Channel(
              first.name(),
              first.heading(),
              first.unit(),
              values.build(),
              meaning,
              marks,
              first.source()));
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
    if (lastToStart.firstS() > firstToEnd.lastS() + OrderedRows.medianStep(firstToEnd.timesS())) {
      throw InputError.of(
              "logs-share-no-time",
              "the logs share no time: {later} starts {hours} h after {earlier} ends",
              HeadingWords.quoted(lastToStart.name()),
              Notes.number((lastToStart.firstS() - firstToEnd.lastS()) / 3600),
              HeadingWords.quoted(firstToEnd.name()))
          .advising("check the loggers' clocks and `--date-order`")
          .exception();
    }
    if (scans.skewS() > 0) {
      notes.add(ALIGNED, Notes.number(scans.skewS()));
    }
    double intervalS = OrderedRows.medianStep(scans.timesS());
    List<String> slower =
        loggers.stream()
            .filter(logger -> OrderedRows.medianStep(logger.timesS()) >= Scans.SLOWER * intervalS)
            .map(Logger::name)
            .toList();
    if (!slower.isEmpty()) {
      notes.add(HELD, HeadingWords.quoted(slower), Notes.number(intervalS));
    }
    if (kept.last() - kept.first() + 1 < scans.timesS().length) {
      notes.add(
          TRIMMED,
          Notes.number(scans.timesS()[kept.first()]),
          Notes.number(scans.timesS()[kept.last()]));
    }
    if (scans.readings().stream()
        .anyMatch(readings -> readings[kept.first()] < 0 || readings[kept.last()] < 0)) {
      notes.add(SPANS_DIFFER, Notes.number(lastToStart.firstS()), Notes.number(firstToEnd.lastS()));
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
    return channel.meaning().measures(Quantity.TEMPERATURE);
  }
}

package thermotwin.scenarios.internal.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The numbers of a lab's reports, which their folders' names carry. A name ends in a digest, so two
 * copies of a lab that gave out the same number overwrite nothing when they are merged.
 */
record Numbering(LabFolder lab) {
  private static final Pattern NAME = Pattern.compile("(.+)_r(\\d{1,6})_\\p{XDigit}{8}");

  private record Entry(String number, int revision, Path folder) {}

  /** PREFIX2026-0001, counting afresh each year. */
  String next(int year) {
    String stem = lab.settings().numberPrefix() + year + "-";
    int last =
        entries()
            .map(Entry::number)
            .filter(number -> number.matches("(?i)" + Pattern.quote(stem) + "\\d{1,9}"))
            .mapToInt(number -> Integer.parseInt(number.substring(stem.length())))
            .max()
            .orElse(0);
    return String.format(Locale.ROOT, "%s%04d", stem, last + 1);
  }

  /** The newest report of this number, if it is newer than this revision. */
  Optional<Path> later(String number, int revision) {
    return entries()
        .filter(
            one ->
                one.number().equalsIgnoreCase(FileNames.safe(number)) && one.revision() > revision)
        .max(Comparator.comparingInt(Entry::revision))
        .map(Entry::folder);
  }

  /** Keeps a report's number taken, should its folder be renamed, archived or deleted. */
  void register(Path folder) throws IOException {
    Files.write(
        Files.createDirectories(lab.register()).resolve(String.valueOf(folder.getFileName())),
        new byte[0]);
  }

  static String folderName(String number, int revision, String seal) {
    return FileNames.safe(number) + "_r" + revision + "_" + seal.substring(0, 8);
  }

  private Stream<Entry> entries() {
    return Stream.concat(
            LabFolder.list(lab.reports()).stream(),
            LabFolder.list(lab.register()).stream()
                .map(entry -> lab.reports().resolve(String.valueOf(entry.getFileName()))))
        .flatMap(
            folder -> {
              Matcher name = NAME.matcher(String.valueOf(folder.getFileName()));
              return name.matches()
                  ? Stream.of(new Entry(name.group(1), Integer.parseInt(name.group(2)), folder))
                  : Stream.empty();
            });
  }
}

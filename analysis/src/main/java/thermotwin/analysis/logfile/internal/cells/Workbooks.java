package thermotwin.analysis.logfile.internal.cells;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;

/** Lists an .xlsx workbook's sheets, once it is known to unpack within the limits. */
final class Workbooks {
  private static final Pattern MAIN_PART = Pattern.compile("(?i).*workbook[0-9]*\\.xml");
  private static final Pattern STREAMED_PART =
      Pattern.compile("(?i).*(worksheets|media|charts)/.*|.*calcChain.*");
  private static final long CELL_REFERENCE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

  private Workbooks() {}

  static List<Source> sheets(Path path) {
    try {
      checkExpansion(path);
      try (var workbook = new ReadableWorkbook(path.toFile())) {
        long count = workbook.getSheets().count();
        requireFewSheets(path, count);
        return workbook
            .getSheets()
            .<Source>map(s -> new Source.Sheet(path, s.getIndex(), s.getName(), count == 1, false))
            .toList();
      }
    } catch (IOException | RuntimeException e) {
      throw damaged(path, e);
    }
  }

  static void requireFewSheets(Path path, long count) {
    if (count > Limits.WORKBOOK_SHEETS) {
      throw Limits.passed(Limits.WORKBOOK_SHEETS, "sheets").in(path).exception();
    }
  }

  static InputException notATable(Path path, String what) {
    return InputError.of("not-a-table", "this is {what}", what)
        .advising("export or save it as CSV or .xlsx")
        .in(path)
        .exception();
  }

  /** The library reports a damaged part with whatever exception its XML parser met. */
  static InputException damaged(Path path, Exception cause) {
    return cause instanceof InputException refusal
        ? refusal
        : InputError.of("workbook-damaged", "the workbook is damaged or cut short")
            .advising("open it in a spreadsheet and save it again")
            .in(path)
            .exception(cause);
  }

  /** Unpacks every part and counts, because the sizes that an archive declares may be false. */
  private static void checkExpansion(Path path) throws IOException {
    long allowed =
        Math.min(
            Limits.WORKBOOK_EXPANDED_BYTES,
            (8L << 20) + Limits.WORKBOOK_EXPANSION * Files.size(path));
    try (var zip = new ZipFile(path.toFile())) {
      if (zip.size() > Limits.WORKBOOK_PARTS) {
        throw Limits.passed(Limits.WORKBOOK_PARTS, "parts in a workbook").in(path).exception();
      }
      List<? extends ZipEntry> parts = Collections.list(zip.entries());
      if (parts.stream().noneMatch(part -> MAIN_PART.matcher(part.getName()).matches())) {
        throw InputError.of("not-a-table", "this is an archive but not an .xlsx workbook")
            .advising("unpack it, or save it as CSV or .xlsx")
            .in(path)
            .exception();
      }
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > allowed) {
        throw expands(path);
      }
      for (ZipEntry part : parts) {
        boolean heldWhole = !STREAMED_PART.matcher(part.getName()).matches();
        try (InputStream in = zip.getInputStream(part)) {
          allowed -=
              measure(
                  path,
                  in,
                  heldWhole ? Math.min(allowed, Limits.WORKBOOK_PART_BYTES) : allowed,
                  part.getName().endsWith(".xml"));
        }
      }
    }
  }

  private static long measure(Path path, InputStream in, long allowed, boolean xml)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    int sinceTag = 0;
    long lastBytes = 0;
    int columnLetters = -1;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > allowed) {
        throw expands(path);
      }
      for (int i = 0; xml && i < count; i++) {
        sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
        // The library fills a row up to a cell's column, so r="ZZZZZZ1" would fill the heap.
        lastBytes = (lastBytes << 8 | (buffer[i] & 0xff)) & 0xffffffffL;
        columnLetters =
            lastBytes == CELL_REFERENCE
                ? 0
                : (columnLetters >= 0 && buffer[i] >= 'A') ? columnLetters + 1 : -1;
        if (columnLetters > 3) {
          throw InputError.of(
                  "past-limit", "a cell lies beyond the limit of {limit} columns", Limits.COLUMNS)
              .in(path)
              .exception();
        }
        if (sinceTag > Limits.LINE_CHARS) {
          throw Limits.tooLong("a cell").in(path).exception();
        }
      }
    }
    return total;
  }

  static InputException expands(Path path) {
    return InputError.of(
            "past-limit",
            "the workbook unpacks past the limit ({factor} times its size, {all_gib} GiB in all, {text_mib} MiB of text)",
            Limits.WORKBOOK_EXPANSION,
            Limits.WORKBOOK_EXPANDED_BYTES >> 30,
            Limits.WORKBOOK_PART_BYTES >> 20)
        .advising("save the sheet as CSV")
        .in(path)
        .exception();
  }
}

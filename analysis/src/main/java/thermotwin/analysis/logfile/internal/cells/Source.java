package thermotwin.analysis.logfile.internal.cells;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.text.TextEncoding;

/** One way to see a file as rows of cells: text with a given separator, or a workbook's sheet. */
public sealed interface Source {
  int HEAD_BYTES = 1 << 18;

  Path path();

  Rows open() throws IOException;

  /** In words for {@code inspect}. */
  String encodingName();

  /** In words for {@code inspect}. */
  String separatorName();

  default String file() {
    return path().toString();
  }

  /** Whether cells are separated by this character. */
  default boolean splitsAt(char c) {
    return this instanceof Text text && text.separator() == c;
  }

  record Text(Path path, TextEncoding encoding, char separator) implements Source {
    @Override
    public Rows open() throws IOException {
      return new TextRows(file(), encoding.reader(Files.newInputStream(path)), separator);
    }

    @Override
    public String encodingName() {
      return encoding.toString();
    }

    @Override
    public String separatorName() {
      return switch (separator) {
        case ',' -> "comma";
        case ';' -> "semicolon";
        case '\t' -> "tab";
        case '|' -> "bar";
        default -> "spaces";
      };
    }
  }

  /**
   * One sheet of a workbook.
   *
   * @param index from 0; in a binary workbook, where its records begin
   * @param alone whether the workbook has no other sheet
   */
  record Sheet(Path path, int index, String name, boolean alone, boolean binary) implements Source {
    @Override
    public Rows open() throws IOException {
      return binary ? new BinarySheetRows(this) : new SheetRows(this);
    }

    @Override
    public String file() {
      return alone ? path.toString() : path + ", sheet " + HeadingWords.quoted(name);
    }

    @Override
    public String encodingName() {
      return binary ? "xls" : "xlsx";
    }

    @Override
    public String separatorName() {
      return "cells of sheet " + HeadingWords.quoted(name);
    }
  }

  /** Every way worth trying, judged by the file's content and never by its extension. */
  static List<Source> of(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw (Files.exists(path)
              ? InputError.of("not-a-file", "is a folder or a device, not a file")
              : InputError.of("no-such-file", "no such file"))
          .in(path)
          .exception();
    }
    if (Files.size(path) > Limits.FILE_BYTES) {
      throw InputError.of(
              "past-limit", "larger than the limit of {limit_gib} GiB", Limits.FILE_BYTES >> 30)
          .in(path)
          .exception();
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String magic = new String(head, 0, Math.min(4, head.length), ISO_8859_1);
    switch (magic) {
      case "PK\3\4" -> {
        return Workbooks.sheets(path);
      }
      case "\u00d0\u00cf\u0011\u00e0" -> {
        return BinaryWorkbook.sheets(path);
      }
      case "%PDF" -> throw Workbooks.notATable(path, "a PDF document");
      default -> {}
    }
    TextEncoding encoding = TextEncoding.detect(head);
    String text = encoding.decode(head);
    requireTable(path, text);
    List<Source> sources = new ArrayList<>();
    for (char separator : new char[] {'\t', ';', ',', '|', ' '}) {
      if (text.indexOf(separator) >= 0 || separator == ' ') {
        sources.add(new Text(path, encoding, separator));
      }
    }
    return sources;
  }

  private static void requireTable(Path path, String text) {
    if (text.isBlank() && text.length() < HEAD_BYTES / 4) {
      throw InputError.of("file-empty", "the file is empty").in(path).exception();
    }
    int controls = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      controls += c < ' ' && c > 0 && "\t\n\r\f\u001a\u001b".indexOf(c) < 0 ? 1 : 0;
    }
    if (controls > 2 + text.length() / 50 || text.startsWith("\0\0")) {
      throw Workbooks.notATable(path, "a binary file");
    }
    String start = text.stripLeading();
    if (List.of("<?xml", "<html", "<!doctype", "<table").stream()
        .anyMatch(tag -> start.regionMatches(true, 0, tag, 0, tag.length()))) {
      throw Workbooks.notATable(path, "an HTML or XML document");
    }
  }
}

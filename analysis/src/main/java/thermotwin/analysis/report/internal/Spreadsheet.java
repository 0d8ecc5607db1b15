package thermotwin.analysis.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.WholeFile;
import thermotwin.analysis.report.internal.text.PlainText;

/** Streams rows into an .xlsx file, sheet after sheet. No cell is ever a formula. */
public final class Spreadsheet {
  /** What a sheet holds, its headings included. */
  public static final int MOST_ROWS = Worksheet.MAX_ROWS;

  private static final int LONGEST_TEXT = 32_767;
  private static final int CELLS_BUFFERED = 20_000;
  private static final String PROPERTIES = "docProps/core.xml";
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Workbook book;
  private @Nullable Worksheet sheet;
  private int row;
  private int buffered;

  public interface Filler {
    void fill(Spreadsheet sheets) throws IOException;
  }

  private Spreadsheet(Workbook book) {
    this.book = book;
  }

  /** The same rows give the same bytes. */
  public static void write(Path file, Filler filler) throws IOException {
    Path stamped = file.resolveSibling(file.getFileName() + ".stamped");
    try {
      WholeFile.write(
          stamped,
          out -> {
            Workbook book = new Workbook(out, "Thermotwin", null);
            book.setCompressionLevel(1);
            Spreadsheet sheets = new Spreadsheet(book);
            filler.fill(sheets);
            book.finish();
          });
      WholeFile.write(file, out -> copyWithoutTimes(stamped, out));
    } finally {
      Files.deleteIfExists(stamped);
    }
  }

  /** Ends the sheet before, and starts one whose columns have these widths in characters. */
  public void sheet(String name, List<Integer> widths) throws IOException {
    if (sheet != null) {
      sheet.finish();
    }
    sheet = book.newWorksheet(name);
    row = 0;
    for (int column = 0; column < widths.size(); column++) {
      sheet.width(column, widths.get(column));
    }
  }

  /** In bold. As a sheet's first row it stays in view. */
  public void headings(List<String> names) throws IOException {
    Worksheet open = Objects.requireNonNull(sheet);
    if (row == 0) {
      open.freezePane(0, 1);
    }
    open.range(row, 0, row, names.size() - 1).style().bold().wrapText(true).set();
    row(names.toArray());
  }

  /** Numbers, dates, times and booleans keep their type. Null and NaN leave a cell empty. */
  public void row(@Nullable Object... cells) throws IOException {
    Worksheet open = Objects.requireNonNull(sheet);
    for (int column = 0; column < cells.length; column++) {
      Object cell = cells[column];
      if (cell instanceof Number number) {
        if (Double.isFinite(number.doubleValue())) {
          open.value(row, column, number);
        }
      } else if (cell instanceof LocalDateTime time) {
        open.value(row, column, time);
        open.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
      } else if (cell instanceof LocalDate day) {
        open.value(row, column, day);
        open.style(row, column).format("yyyy-mm-dd").horizontalAlignment("left").set();
      } else if (cell instanceof LocalTime time) {
        open.value(row, column, time.toNanoOfDay() / 86_400e9);
        open.style(row, column).format("hh:mm:ss").set();
      } else if (cell instanceof Boolean flag) {
        open.value(row, column, flag);
      } else if (cell != null) {
        open.value(row, column, text(cell.toString()));
      }
    }
    row++;
    buffered += cells.length;
    if (buffered >= CELLS_BUFFERED) {
      open.flush();
      buffered = 0;
    }
  }

  /** A spreadsheet would read _x0041_ as the letter A, unless its underscore is escaped. */
  private static String text(String text) {
    return PlainText.shortened(PlainText.clean(text), LONGEST_TEXT / 2)
        .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  /** The library notes the time of writing, which would make each assessment a new revision. */
  private static void copyWithoutTimes(Path stamped, OutputStream out) throws IOException {
    try (ZipFile from = ZipFile.builder().setPath(stamped).get()) {
      ZipArchiveOutputStream to = new ZipArchiveOutputStream(out);
      for (ZipArchiveEntry entry : Collections.list(from.getEntries())) {
        ZipArchiveEntry copy = new ZipArchiveEntry(entry.getName());
        copy.setTime(STAMP.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        copy.setMethod(ZipArchiveEntry.DEFLATED);
        if (entry.getName().equals(PROPERTIES)) {
          try (InputStream in = from.getInputStream(entry)) {
            String properties = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            to.putArchiveEntry(copy);
            to.write(
                properties
                    .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                    .getBytes(StandardCharsets.UTF_8));
            to.closeArchiveEntry();
          }
        } else {
          copy.setCrc(entry.getCrc());
          copy.setSize(entry.getSize());
          copy.setCompressedSize(entry.getCompressedSize());
          to.addRawArchiveEntry(copy, from.getRawInputStream(entry));
        }
      }
      to.finish();
    }
  }
}

package thermotwin.analysis.logfile.internal.cells;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.poifs.filesystem.DocumentInputStream;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** A binary .xls workbook (Excel 97 to 2003): its sheets, shared texts and formats. */
final class BinaryWorkbook implements Closeable {
  private static final int EXCEL_97 = 0x0600;

  private final Path path;
  private final POIFSFileSystem files;
  private final List<BoundSheetRecord> sheets = new ArrayList<>();
  private final Map<Integer, String> formatCodes = new HashMap<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private @Nullable SSTRecord texts;
  private boolean from1904;

  private BinaryWorkbook(Path path) throws IOException {
    this.path = path;
    files = new POIFSFileSystem(path.toFile(), true);
  }

  static BinaryWorkbook open(Path path) throws IOException {
    if (Files.size(path) > Limits.WORKBOOK_EXPANDED_BYTES) {
      throw Workbooks.expands(path);
    }
    var workbook = new BinaryWorkbook(path);
    try {
      workbook.checkGlobals();
      workbook.readGlobals();
      return workbook;
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  static List<Source> sheets(Path path) {
    try (BinaryWorkbook workbook = open(path)) {
      List<BoundSheetRecord> all = workbook.sheets;
      Workbooks.requireFewSheets(path, all.size());
      return all.stream()
          .<Source>map(
              s ->
                  new Source.Sheet(
                      path, s.getPositionOfBof(), s.getSheetname(), all.size() == 1, true))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw Workbooks.damaged(path, e);
    }
  }

  private DocumentInputStream stream() throws IOException {
    for (String name : List.of("Workbook", "Book")) {
      if (files.getRoot().hasEntryCaseInsensitive(name)) {
        return files.createDocumentInputStream(name);
      }
    }
    throw Workbooks.notATable(
        path,
        files.getRoot().hasEntryCaseInsensitive("EncryptedPackage")
            ? "a password-protected workbook"
            : "a document but no workbook");
  }

  /** Looks at the records' sizes alone, before the library holds their texts in memory. */
  private void checkGlobals() throws IOException {
    try (DocumentInputStream in = stream()) {
      long heldBytes = 0;
      for (int id = 0, count = 0; id != EOFRecord.sid; count++) {
        id = in.readUShort();
        int size = in.readUShort();
        if (count == 0) {
          size -= Short.BYTES;
          if (id != BOFRecord.sid || in.readUShort() != EXCEL_97) {
            throw Workbooks.notATable(path, "a workbook of Excel 95 or older");
          }
        } else if (id == FilePassRecord.sid) {
          throw Workbooks.notATable(path, "a password-protected workbook");
        }
        heldBytes +=
            id == SSTRecord.sid || id == ContinueRecord.sid || id == FormatRecord.sid ? size : 0;
        if (heldBytes > Limits.WORKBOOK_PART_BYTES) {
          throw Workbooks.expands(path);
        }
        in.skipNBytes(size);
      }
    }
  }

  private void readGlobals() throws IOException {
    RecordFactoryInputStream records = recordsFrom(0);
    List<Integer> formatIds = new ArrayList<>();
    for (var record = records.nextRecord();
        record != null && !(record instanceof EOFRecord);
        record = records.nextRecord()) {
      if (record instanceof BoundSheetRecord sheet) {
        sheets.add(sheet);
      } else if (record instanceof SSTRecord shared) {
        texts = shared;
      } else if (record instanceof FormatRecord format) {
        formatCodes.put(format.getIndexCode(), format.getFormatString());
      } else if (record instanceof ExtendedFormatRecord style) {
        formatIds.add(Short.toUnsignedInt(style.getFormatIndex()));
      } else if (record instanceof DateWindow1904Record window) {
        from1904 = window.getWindowing() == 1;
      }
    }
    formatIds.forEach(id -> styles.add(CellFormat.of(id, formatCodes.get(id))));
  }

  RecordFactoryInputStream recordsFrom(int position) throws IOException {
    DocumentInputStream in = stream();
    in.skipNBytes(position);
    return new RecordFactoryInputStream(in, false);
  }

  String sharedText(int index) {
    return Objects.requireNonNull(texts).getString(index).getString();
  }

  /** The date or time of a number in this style; null if it is just a number. */
  @Nullable String time(double number, int style) {
    return style < styles.size() ? styles.get(style).text(number, from1904) : null;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}

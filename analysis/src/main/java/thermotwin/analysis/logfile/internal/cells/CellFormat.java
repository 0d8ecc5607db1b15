package thermotwin.analysis.logfile.internal.cells;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's number stands for. A date or time is written out in full, whatever its format
 * hides.
 */
enum CellFormat {
  NUMBER,
  DATE,
  TIME,
  DURATION;

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].");
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern NO_CODES = Pattern.compile("\\[[^]]*]|general|standard");

  /** Beyond the year 4600. */
  private static final double LAST_DAY = 1e6;

  /** A time of day with fewer days than this has no date. */
  private static final double FIRST_DAY = 1000;

  /**
   * The numbered formats are those of ECMA-376 part 1, 18.8.30, and the same in binary workbooks.
   */
  static CellFormat of(int id, @Nullable String format) {
    if ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
      return DATE;
    } else if ((id >= 18 && id <= 21) || id == 45 || id == 47) {
      return TIME;
    }
    String codes =
        LITERALS
            .matcher(Objects.requireNonNullElse(format, "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    if (id == 46 || ELAPSED.matcher(codes).find()) {
      return DURATION;
    }
    codes = NO_CODES.matcher(codes).replaceAll("");
    if (codes.contains("#") || codes.startsWith("0")) {
      return NUMBER;
    } else if (codes.contains("y") || codes.contains("d")) {
      return DATE;
    }
    return codes.contains("h") || codes.contains("s") ? TIME : NUMBER;
  }

  /** The date or time of a number in this format; null if it is just a number. */
  @Nullable String text(double days, boolean from1904) {
    if (this == NUMBER || !(days >= 0 && days < LAST_DAY)) {
      return null;
    }
    long millis = Math.round(days * 86_400_000);
    if (this == DURATION || days < 1 || (this == TIME && days < FIRST_DAY)) {
      return String.format(
          Locale.ROOT,
          "%d:%02d:%02d.%03d",
          millis / 3_600_000,
          millis / 60_000 % 60,
          millis / 1000 % 60,
          millis % 1000);
    }
    LocalDate epoch = from1904 ? Epochs.OF_1904 : Epochs.SPREADSHEET;
    return epoch.atStartOfDay().plus(millis, ChronoUnit.MILLIS).toString();
  }
}

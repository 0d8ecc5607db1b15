package thermotwin.analysis.report.internal;

import com.openhtmltopdf.extend.FSTextBreaker;
import java.text.BreakIterator;
import java.util.Locale;

/** Where a line of the PDF may end: as usual, but never within a temperature such as 500 °F. */
final class LineBreaks implements FSTextBreaker {
  private final BreakIterator usual = BreakIterator.getLineInstance(Locale.US);
  private String text = "";

  @Override
  public void setText(String next) {
    text = next;
    usual.setText(next);
  }

  @Override
  public int next() {
    int at = usual.next();
    while (at > 0 && at < text.length() && (text.charAt(at - 1) == '°' || text.charAt(at) == '°')) {
      at = usual.next();
    }
    return at;
  }
}

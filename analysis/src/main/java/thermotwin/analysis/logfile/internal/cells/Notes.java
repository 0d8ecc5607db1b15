package thermotwin.analysis.logfile.internal.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.recording.Recording.LeftOut;
import thermotwin.analysis.recording.Recording.Note;

/** The doubts met while reading one log. */
public final class Notes {
  private static final int OF_ONE_KIND = 50;
  private static final MathContext DIGITS_SHOWN = new MathContext(6);

  private final List<Note> notes = new ArrayList<>();

  public void add(FindingType type, Object... values) {
    add(LeftOut.NOTHING, type, values);
  }

  public void add(LeftOut leftOut, FindingType type, Object... values) {
    add(Note.of(type.with(values), leftOut));
  }

  /** Past a limit, only a note that could change the verdict is kept. */
  public void add(Note note) {
    long alike =
        notes.stream()
            .filter(each -> each.code().equals(note.code()) && each.leavesOut() == note.leavesOut())
            .count();
    if (alike < OF_ONE_KIND && !notes.contains(note)) {
      notes.add(note);
    }
  }

  public List<Note> list() {
    return List.copyOf(notes);
  }

  /** A number for a message, to six digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value, DIGITS_SHOWN).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}

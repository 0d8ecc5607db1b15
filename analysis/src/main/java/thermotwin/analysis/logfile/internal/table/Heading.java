package thermotwin.analysis.logfile.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.logfile.ColumnUse;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;

/**
 * What the rows above a column, and the user, say of it.
 *
 * @param text the heading as written; empty if there is none
 * @param name the heading without its unit
 * @param unitFrom where the unit was found, for the reader of {@code inspect}
 * @param below what further heading rows hold in this column
 * @param about its cells in the rows of headings that describe it, such as "Humidity"
 * @param given what the user says that it is
 */
public record Heading(
    String text,
    String name,
    @Nullable Measure unit,
    String unitFrom,
    String below,
    List<String> about,
    @Nullable ColumnUse given) {
  private static final List<HeadingWords> QUANTITIES =
      List.of(
          HeadingWords.TEMPERATURE,
          HeadingWords.HUMIDITY,
          HeadingWords.PRESSURE,
          HeadingWords.DEW_POINT,
          HeadingWords.SET_POINT,
          HeadingWords.OTHER_QUANTITY);

  /**
   * Splits a heading into name and unit.
   *
   * @param lettersAreLabels whether the table has "Shelf B", so that "Shelf C" is not in °C
   * @param unitLetters the letters that are units at the end of a heading, as C is in "T1_C, T2_C"
   */
  public static Heading parse(String text, boolean lettersAreLabels, String unitLetters) {
    return new UnitInHeading(text, lettersAreLabels, unitLetters).split();
  }

  static Heading of(String text, String name, @Nullable Measure unit) {
    return new Heading(text, name, unit, unit == null ? "" : "heading", "", List.of(), null);
  }

  /** The unit that a cell spells, or else holds among other words. */
  public static @Nullable Measure unitIn(String cell) {
    Measure whole = Measure.of(cell);
    return whole != null ? whole : parse(cell, false, "").unit();
  }

  /** The name, and the quantity that another row of headings gives. */
  public String subject() {
    return Stream.concat(Stream.of(name), about.stream().filter(Heading::namesAQuantity))
        .collect(Collectors.joining(" "));
  }

  /** "Humidity" and "Air temperature" do; "Humidity room, north" is a place. */
  private static boolean namesAQuantity(String cell) {
    String bare =
        HeadingWords.of(cell).stream()
            .filter(word -> !HeadingWords.FILLER.is(word))
            .collect(Collectors.joining(" "));
    return !HeadingWords.INPUT.is(bare) && QUANTITIES.stream().anyMatch(words -> words.is(bare));
  }

  public Heading named(String newText, String newName) {
    return new Heading(newText, newName, unit, unitFrom, below, about, given);
  }

  public Heading withUnit(@Nullable Measure other, String from) {
    return new Heading(text, name, other, from, below, about, given);
  }

  /** With this unit, unless it has one already. */
  public Heading orUnit(@Nullable Measure other, String from) {
    return unit != null || other == null ? this : withUnit(other, from);
  }

  /** With what was taken for its unit as part of its name. */
  public Heading withoutUnit() {
    return named(text, text).withUnit(null, "");
  }

  /** A lone "°" or "deg" names no scale, unless the column is an angle. */
  Heading withoutBareDegree() {
    boolean bare = unit != null && HeadingWords.BARE_DEGREE.spells(unit.symbol());
    return bare && !HeadingWords.ANGLE.in(name) ? withUnit(null, "") : this;
  }

  Heading withOtherRows(String cellsBelow, List<String> describing) {
    return new Heading(text, name, unit, unitFrom, cellsBelow, describing, given);
  }

  Heading given(ColumnUse use) {
    return new Heading(text, name, unit, unitFrom, below, about, use);
  }

  public boolean isTemperature() {
    return unit != null && unit.isTemperature();
  }

  public boolean isTime() {
    return given != null
        ? given == ColumnUse.TIME
        : !isTemperature()
            && (HeadingWords.isTimeHeading(text)
                || (text.isEmpty() && HeadingWords.isTimeHeading(below)));
  }
}

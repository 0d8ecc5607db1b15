package thermotwin.analysis.logfile.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** A unit that a certificate's title or footer names, and what it is said of. */
record UnitWording(Subject subject, TemperatureUnit unit, String text) {
  private static final int LONGEST = 400;

  /** A lone letter counts only where a unit is announced: K is also a type of thermocouple. */
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)(?<![\\p{L}])(?:deg(?:ree)?s?[ .]*|grad )?(?:celsius|centigrade|fah?renheit|kelvins?)\\b|[华華摄攝摂]氏|(?<![\\p{L}])(?-i:o[CF])\\b"
              + "|"
              + Measure.DEGREE
              + " ?[cf]\\b|℃|℉|(?<![\\p{L}])(?:deg(?:ree)?s?|grad)[ .]*[cf]\\b"
              + "|(?<=\\b(?:in|en|units?|einheit|scale)[ :=]{1,3})(?-i:[CFK])\\b(?!-| type)"
              + "|(?<=[(\\[])(?-i:[CF])(?=[)\\]])");

  /** "In mK", "in µV" or "in 0.1 °C". */
  private static final Pattern OTHER_SCALE =
      Pattern.compile(
          "(?:(?iu:\\b(?:in|en|units?|einheit))[ :=]{1,3}|[(\\[])"
              + "(?:(?:mK|m ?°[CF]|[mµμu]V|m?Ω|(?i:ohms?|milli(?:kelvin|degree|volt)s?|microvolts?|tenths|hundredths|per ?cent))(?!\\p{L})"
              + "|%(?! ?(?i:r\\.? ?[hf]))|(?:[x×] ?)?(?:0[.,]0*1|1/10+) ?(?:°[CF]|K)(?:[)\\]]|$))");

  private static final Pattern AFTER_NUMBER = Pattern.compile("[0-9][)\\s]*$");
  private static final Pattern ALL_VALUES =
      Pattern.compile("((all|alle) ?)?(values|results|werte|valeurs)?( are)?( given)?");
  private static final Pattern SURROUNDINGS =
      Pattern.compile(
          "\\b(ambient\\w*|room|environment\\w*|conditions?|humidity|junction|cjc|stor(ed|age)"
              + "|umgebung\\w*|raum\\w*|vergleichsstelle\\w*|lab(oratory)? temp\\w*)\\b");

  enum Subject {
    /** "All values in °F". */
    ALL,
    /** "Temperatures in °F". */
    TEMPERATURES,
    /** "Corrections in K". */
    DIFFERENCES,
    UNCERTAINTIES,
    /** "Range 200 to 1200 °F" hints at the table's unit, and does not state it. */
    AN_AMOUNT
  }

  static List<UnitWording> in(List<String> remarks) {
    List<UnitWording> found = new ArrayList<>();
    for (String remark : remarks) {
      String text = remark.substring(0, Math.min(remark.length(), LONGEST));
      int from = 0;
      for (Matcher mention = UNIT.matcher(text); mention.find(); from = mention.end()) {
        String before = text.substring(from, mention.start()).replaceFirst("(?s).*(;|\\. )", "");
        String sentence = text.substring(0, mention.start()).replaceFirst("(?s).*(;|\\. )", "");
        Subject subject = subject(before);
        // "Ambient 23 °C ± 2 °C" says nothing of the table, but "…, all values in °F" does.
        String context = subject == Subject.AN_AMOUNT ? sentence : before;
        if (!SURROUNDINGS.matcher(HeadingWords.plain(context)).find()) {
          unit(mention.group()).ifPresent(unit -> found.add(new UnitWording(subject, unit, text)));
        }
      }
    }
    return found;
  }

  /** Whether a text gives the table's values, or its differences, in other than whole degrees. */
  static boolean givesOtherScale(String remark) {
    String text = remark.substring(0, Math.min(remark.length(), LONGEST));
    Matcher scale = OTHER_SCALE.matcher(text);
    while (scale.find()) {
      String before = text.substring(0, scale.start()).replaceFirst("(?s).*([;,]|\\. )", "");
      if (subject(before) == Subject.DIFFERENCES
          || ALL_VALUES.matcher(HeadingWords.plain(before)).matches()) {
        return true;
      }
    }
    return false;
  }

  private static Optional<TemperatureUnit> unit(String spelling) {
    if (spelling.matches("(?is).*(fah?renheit|[华華]氏)|oF")) {
      return Optional.of(TemperatureUnit.F);
    } else if (spelling.matches("[摄攝摂]氏|oC")) {
      return Optional.of(TemperatureUnit.C);
    }
    return Optional.ofNullable(Measure.of(spelling)).flatMap(unit -> unit.unit().temperature());
  }

  private static Subject subject(String before) {
    if (AFTER_NUMBER.matcher(before).find() && !before.matches("(?s).*ITS.?90\\W*")) {
      return Subject.AN_AMOUNT;
    }
    List<CertificateColumn> kinds =
        Stream.of(HeadingWords.plain(before).split(" ")).map(CertificateColumn::named).toList();
    boolean temperatures = kinds.stream().anyMatch(CertificateColumn::isTemperature);
    boolean differences = kinds.stream().anyMatch(CertificateColumn::isDifference);
    if (temperatures != differences) {
      return temperatures ? Subject.TEMPERATURES : Subject.DIFFERENCES;
    }
    return !temperatures && kinds.contains(CertificateColumn.UNCERTAINTY)
        ? Subject.UNCERTAINTIES
        : Subject.ALL;
  }
}

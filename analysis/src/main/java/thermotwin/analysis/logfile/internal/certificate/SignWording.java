package thermotwin.analysis.logfile.internal.certificate;

import static thermotwin.analysis.plan.Certificate.Sign.CORRECTIONS;
import static thermotwin.analysis.plan.Certificate.Sign.ERRORS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.plan.Certificate.Sign;

/**
 * What a heading or a remark says of the sign, as a formula ("true = reading − error") or as an
 * instruction ("subtract from reading").
 *
 * @param about the kind of column that it names, or {@code NONE}
 */
record SignWording(CertificateColumn about, Sign sign, String text) {
  private static final int LONGEST = 400;
  private static final Pattern SENTENCE_END = Pattern.compile("[;!]|\\.(?=\\s|$)");
  private static final Pattern CLAUSE_END = Pattern.compile(",| (?:and|but|while|und|et) ");
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?i)([=:(\\[]|\\b(?:is|are|equals?|ist)\\b)|(\\+|\\bplus\\b)"
              + "|([-−–—]|\\b(?:minus|less|moins|menos)\\b)");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]{1,6}[)\\]]");
  private static final Pattern ADD =
      words("add(ed|ing)?|addier\\w*|hinzu\\w*|ajout\\w*|additionn\\w*|sum(ar|e|a)(se)?|anad\\w*");
  private static final Pattern SUBTRACT =
      words(
          "subs?tract\\w*|deduct\\w*|take\\w* (away|off)|subtrahier\\w*|ab(zu)?ziehen|abgezogen"
              + "|soustrai\\w*|retranch\\w*|rest(ar|e|a)(se)?");
  private static final Pattern OBJECT = words("to|from|zu[mr]?|vo[mn]");
  private static final Pattern PURPOSE =
      Pattern.compile("(?:^| )to (?:obtain|get|give|find|determine|yield|arrive at)( \\w+){0,4}$");
  private static final Pattern OPENING_PURPOSE =
      Pattern.compile("^to (?:obtain|get|give|find|determine|yield|arrive at) .*?(?=add|sub|ded)");
  private static final Pattern NEGATIVE = words("negati\\w+|minus");
  private static final Pattern READS =
      words("(?:reads?|reading|indicates?|is) (?:too )?(?:(high(?:er)?)|low(?:er)?)");
  private static final Pattern REVERSED =
      words(
          "(opposite|reversed?|inverted|changed?) (the |its )?signs?|signs? (is |are )?(reversed|inverted)|umgekehrte\\w* vorzeichen");
  private static final Pattern DENIED = words("not|never|don t|nicht|pas");
  private static final Pattern TRUE_VALUE = words("corrected|correct|korrigiert\\w*|wahre\\w*");

  /** One letter or more on each side of "a = b − c", whatever they stand for. */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?i)[\\p{L}\\d)\\].] *= *\\(?\\p{L}[^=,;]{0,40}?(?:[-+−–—]|minus|plus) *\\(?\\p{L}");

  private static final Pattern OTHER_SCRIPT = Pattern.compile("(?:[\\p{L}&&\\P{IsLatin}] ?){4}");

  /**
   * Whether a text may speak of the sign. If nothing is understood of it, the sign is in doubt: no
   * list of wordings is complete.
   */
  static boolean mayConcernSign(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST));
    return Stream.of(SENTENCE_END.split(start.replaceAll("\\. *=", " ="), -1))
        .filter(sentence -> CertificateColumn.named(sentence) != CertificateColumn.UNCERTAINTY)
        .anyMatch(
            sentence ->
                FORMULA.matcher(sentence).find()
                    || OTHER_SCRIPT.matcher(sentence).find()
                    || HeadingWords.SIGN.in(sentence)
                    || Stream.of(ADD, SUBTRACT, READS)
                        .anyMatch(words -> words.matcher(HeadingWords.plain(sentence)).find()));
  }

  /** The signs that a column's own heading gives it: none, one, or both if it is unclear. */
  static Set<Sign> inHeading(String heading) {
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    read(heading, true).forEach(wording -> signs.add(wording.sign));
    return signs;
  }

  static List<SignWording> in(List<String> remarks) {
    return remarks.stream().flatMap(remark -> read(remark, false).stream()).toList();
  }

  /** The kinds of difference that remarks name. */
  static List<CertificateColumn> named(List<String> remarks) {
    return remarks.stream()
        .flatMap(remark -> Stream.of(remark.split("[,;.(]| (?:and|und|with) ")))
        .map(CertificateColumn::named)
        .filter(CertificateColumn::isDifference)
        .distinct()
        .toList();
  }

  private static List<SignWording> read(String text, boolean heading) {
    List<SignWording> found = new ArrayList<>();
    String start = text.substring(0, Math.min(text.length(), LONGEST));
    for (String sentence : SENTENCE_END.split(start, -1)) {
      formulas(sentence, heading, found);
      CertificateColumn about = subject(sentence);
      for (String clause : CLAUSE_END.split(sentence.toLowerCase(Locale.ROOT), -1)) {
        CertificateColumn own = subject(clause);
        for (Sign sign : instructed(clause, sentence, heading || about.isDifference())) {
          found.add(new SignWording(own.isDifference() ? own : about, sign, sentence.strip()));
        }
      }
    }
    return found;
  }

  private static CertificateColumn subject(String text) {
    return Stream.of(HeadingWords.plain(text).split(" "))
        .map(CertificateColumn::named)
        .filter(CertificateColumn::isDifference)
        .findFirst()
        .orElse(CertificateColumn.NONE);
  }

  /** Adding to the true value gives the reading, so there the verbs mean the reverse. */
  private static List<Sign> instructed(String clause, String sentence, boolean aboutValues) {
    String words = OPENING_PURPOSE.matcher(HeadingWords.plain(clause)).replaceFirst("");
    words = PURPOSE.matcher(words).replaceFirst("");
    Matcher reads = READS.matcher(words);
    if (REVERSED.matcher(words).find()) {
      return List.of(CORRECTIONS, ERRORS);
    } else if (reads.find() && (words.contains("positi") || NEGATIVE.matcher(words).find())) {
      // "A positive value means that the sensor reads high."
      boolean ofTruth = Stream.of(words.split(" ")).anyMatch(word -> Term.of(word) == Term.TRUE);
      boolean error = (reads.group(1) != null) ^ NEGATIVE.matcher(words).find();
      return ofTruth ? List.of() : List.of(error ? ERRORS : CORRECTIONS);
    }
    boolean adds = ADD.matcher(words).find();
    boolean subtracts = SUBTRACT.matcher(words).find();
    String[] objects = OBJECT.split(words, -1);
    Term object = objects.length > 1 ? Term.of(objects[objects.length - 1]) : Term.OTHER;
    if ((!adds && !subtracts)
        || CertificateColumn.named(clause) == CertificateColumn.UNCERTAINTY
        || (!aboutValues && Term.of(words) == Term.OTHER && !words.contains("values"))) {
      return List.of();
    }
    boolean conditional = NEGATIVE.matcher(words).find();
    if ((adds && subtracts)
        || DENIED.matcher(words).find()
        || (!conditional
            && NEGATIVE.matcher(HeadingWords.plain(sentence)).find()
            && !words.contains("positi"))) {
      return List.of(CORRECTIONS, ERRORS);
    }
    return List.of(adds ^ conditional ^ (object == Term.TRUE) ? CORRECTIONS : ERRORS);
  }

  /** Solves each "a = b ± c" for the table's value. */
  private static void formulas(String sentence, boolean heading, List<SignWording> found) {
    String text = UNIT.matcher(sentence).replaceAll(" ");
    List<String> terms = new ArrayList<>();
    StringBuilder operators = new StringBuilder();
    Matcher operator = OPERATOR.matcher(text);
    int end = 0;
    while (operator.find()) {
      terms.add(text.substring(end, operator.start()));
      operators.append(operator.group(1) != null ? '=' : operator.group(2) != null ? '+' : '-');
      end = operator.end();
    }
    terms.add(text.substring(end).replaceFirst("(?s)[),\\]].*", ""));
    List<Term> kinds = terms.stream().map(Term::of).toList();
    int before = found.size();
    for (int i = 0; i + 2 < terms.size(); i++) {
      List<Term> three = kinds.subList(i, i + 3);
      int[] factors = factors(operators.substring(i, i + 2));
      if (factors.length > 0 && three.containsAll(List.of(Term.TRUE, Term.READING, Term.VALUE))) {
        int value = three.indexOf(Term.VALUE);
        int reading = factors[three.indexOf(Term.READING)];
        if (reading != factors[three.indexOf(Term.TRUE)]) {
          found.add(
              new SignWording(
                  subject(terms.get(i + value)),
                  factors[value] == reading ? CORRECTIONS : ERRORS,
                  sentence.strip()));
        }
      }
    }
    // A heading need not name the value: "Reference - reading".
    for (int i = 0; heading && found.size() == before && i + 1 < terms.size(); i++) {
      if (operators.charAt(i) == '-'
          && kinds.subList(i, i + 2).containsAll(List.of(Term.TRUE, Term.READING))) {
        found.add(
            new SignWording(
                CertificateColumn.NONE,
                kinds.get(i) == Term.TRUE ? CORRECTIONS : ERRORS,
                sentence));
      }
    }
  }

  /** Of the three terms, when all are brought to one side. */
  private static int[] factors(String operators) {
    return switch (operators) {
      case "=+" -> new int[] {-1, 1, 1};
      case "=-" -> new int[] {-1, 1, -1};
      case "+=" -> new int[] {1, 1, -1};
      case "-=" -> new int[] {1, -1, -1};
      default -> new int[0];
    };
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?<!\\S)(?:" + alternatives + ")(?!\\S)");
  }

  private enum Term {
    TRUE,
    READING,
    VALUE,
    OTHER;

    static Term of(String text) {
      if (subject(text).isDifference()) {
        return VALUE;
      } else if (TRUE_VALUE.matcher(HeadingWords.plain(text)).find()) {
        return TRUE;
      }
      return switch (CertificateColumn.named(text)) {
        case REFERENCE, NOMINAL -> TRUE;
        case INDICATED, SENSOR -> READING;
        default -> OTHER;
      };
    }
  }
}

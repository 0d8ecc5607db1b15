package thermotwin.analysis.logfile.internal.channels;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;
import thermotwin.analysis.logfile.internal.cells.Measure;
import thermotwin.analysis.logfile.internal.table.Heading;
import thermotwin.analysis.recording.Meaning.Quantity;

/**
 * Recognises the columns in degrees that are no sensor in the work zone. A word that could also be
 * part of a sensor's name counts only if the readings or the other headings bear it out.
 */
final class Derived {
  /** "DP 3 (°C)" is a numbered sensor. */
  private static final Pattern NUMBERED = Pattern.compile("(?i).*\\b(dp|td)\\W?[0-9].*");

  /** Steps that differ by less than this are the same, but for rounding. */
  private static final double SAME = 1e-9;

  private final List<Candidate> candidates;

  /** The names, without digits, of the columns that are called "SP" or the like and are none. */
  private final Set<String> unlikeSetPoints;

  Derived(List<Candidate> candidates) {
    this.candidates = candidates;
    unlikeSetPoints =
        candidates.stream()
            .filter(each -> HeadingWords.SET.in(each.heading().name()) && !isStepped(each))
            .map(each -> HeadingWords.plain(each.heading().name()))
            .collect(Collectors.toSet());
  }

  boolean isDewPoint(Candidate candidate) {
    String subject = candidate.heading().subject();
    return HeadingWords.DEW_POINT.in(subject)
        || (HeadingWords.DEW.in(subject) && isDewPoint(candidate.heading()));
  }

  boolean isSetPoint(Candidate candidate) {
    String name = candidate.heading().name();
    return HeadingWords.SET_POINT.in(candidate.heading().subject())
        || (HeadingWords.SET.in(name) && !unlikeSetPoints.contains(HeadingWords.plain(name)));
  }

  /**
   * "Dew" alone is one, and so is "Lab DP" beside "Lab RH"; "Dew room" and "Tb, Tc, Td" are not.
   */
  private boolean isDewPoint(Heading heading) {
    List<String> words = words(heading);
    List<String> place =
        words.stream()
            .filter(word -> !HeadingWords.DEW.is(word) && !HeadingWords.TEMPERATURE.is(word))
            .filter(word -> !HeadingWords.STATISTIC.is(word) && !HeadingWords.CALCULATED.is(word))
            .toList();
    boolean initials = HeadingWords.DEW_INITIALS.in(heading.name());
    if (initials && heading.isTemperature() && NUMBERED.matcher(heading.name()).matches()) {
      return false;
    } else if (words.contains("td")
        && candidates.stream().anyMatch(each -> words(each.heading()).contains("tb"))) {
      return false;
    }
    return (!initials && place.isEmpty())
        || candidates.stream()
            .map(Candidate::heading)
            .anyMatch(other -> isHumidity(other) && words(other).containsAll(place));
  }

  private static boolean isHumidity(Heading heading) {
    Measure unit = heading.unit();
    return HeadingWords.HUMIDITY.in(heading.subject())
        || (unit != null
            && (unit.quantity() == Quantity.HUMIDITY
                || (unit.symbol().equals("%")
                    && HeadingWords.HUMIDITY_INITIALS.in(heading.name()))));
  }

  private static List<String> words(Heading heading) {
    return HeadingWords.of(heading.name());
  }

  /**
   * A set-point holds or ramps for long stretches. So does a coarse sensor, but that also flickers:
   * it steps by its last digit, and back.
   */
  private static boolean isStepped(Candidate candidate) {
    int steady = 0;
    int flickers = 0;
    double lastChange = 0;
    for (int scan = 2; scan < candidate.scans(); scan++) {
      double step = candidate.at(scan) - candidate.at(scan - 1);
      steady += Math.abs(step - (candidate.at(scan - 1) - candidate.at(scan - 2))) < SAME ? 1 : 0;
      if (step != 0 && !Double.isNaN(step)) {
        flickers += Math.abs(step) <= 1 && Math.abs(step + lastChange) < SAME ? 1 : 0;
        lastChange = step;
      }
    }
    return 2 * steady >= candidate.scans() - 2 && flickers < 2;
  }
}

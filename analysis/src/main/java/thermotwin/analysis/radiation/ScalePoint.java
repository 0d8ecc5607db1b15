package thermotwin.analysis.radiation;

import java.util.List;
import thermotwin.analysis.uncertainty.Term;

/**
 * A thermometer's signal at a known temperature. Terms with the same key, at any points or in use,
 * are one error.
 *
 * @param temperatureTerms errors of the temperature (K)
 * @param signalTerms errors of the signal (% of it)
 */
public record ScalePoint(
    String name,
    double celsius,
    double signal,
    List<Term> temperatureTerms,
    List<Term> signalTerms) {
  public ScalePoint {
    temperatureTerms = List.copyOf(temperatureTerms);
    signalTerms = List.copyOf(signalTerms);
  }
}

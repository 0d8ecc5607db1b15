package thermotwin.analysis.radiation;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.thermometry.Conversion;
import thermotwin.analysis.thermometry.Deviation;
import thermotwin.analysis.thermometry.FixedPoint;
import thermotwin.analysis.thermometry.Its90;

/** A platinum thermometer's resistances on the plateaus of an ITS-90 subrange. */
public record PrtPoints(
    @JsonPropertyDescription("2 to 11, as numbered in NIST Technical Note 1265.") int subrange,
    @JsonPropertyDescription("The resistance at the triple point of water.") double rtpwOhms,
    @JsonPropertyDescription("By fixed point, such as {Sn: 48.259, Zn: 65.494}.")
        Map<String, Double> ohms) {
  /** No platinum deviates this far from the reference ratio. */
  private static final double LARGEST_DEVIATION = 0.03;

  public PrtPoints {
    ohms = Collections.unmodifiableMap(new LinkedHashMap<>(ohms));
    Require.between("subrange", subrange, 2, 11);
    Require.positive("rtpw_ohms", rtpwOhms);
    fit(subrange, rtpwOhms, ohms);
  }

  /** The thermometer's certificate. */
  public Conversion.Sprt conversion() {
    return new Conversion.Sprt(rtpwOhms, List.of(fit(subrange, rtpwOhms, ohms)));
  }

  private static Deviation fit(int subrange, double rtpwOhms, Map<String, Double> ohms) {
    List<FixedPoint> needed = Deviation.fixedPoints(subrange);
    InputError wrongPoints =
        InputError.ofKey(
            "ohms",
            "invalid-value",
            "must have exactly the points of subrange {subrange}: {points:all}",
            subrange,
            needed.stream().map(FixedPoint::symbol).toList());
    if (ohms.size() != needed.size()) {
      throw wrongPoints.refusal();
    }
    List<Deviation.Point> points = new ArrayList<>();
    for (FixedPoint point : needed) {
      Set<String> names = Set.copyOf(List.of(Names.fold(point.symbol()), Names.fold(point.name())));
      double ratio =
          ohms.entrySet().stream()
                  .filter(entry -> names.contains(Names.fold(entry.getKey())))
                  .findFirst()
                  .orElseThrow(() -> wrongPoints.refusal())
                  .getValue()
              / rtpwOhms;
      Require.that(
          Math.abs(ratio - Its90.ratioAt(point.celsius())) < LARGEST_DEVIATION * Math.max(1, ratio),
          "ohms",
          "at {point} is not that of platinum at this point",
          point.symbol());
      points.add(new Deviation.Point(point.celsius(), ratio));
    }
    return Deviation.through(subrange, points);
  }
}

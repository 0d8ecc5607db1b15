package thermotwin.analysis.method.internal;

import java.util.List;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.plan.Band;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.report.LengthUnit;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.analysis.uncertainty.Uncertainty;

/** Figures with their unit, as findings and reports print them. */
public record Words(TemperatureUnit unit) {

  /** A set-point or limit, as typed: "495 °C". */
  public String nominal(double temperature) {
    return Numbers.plain(temperature) + " " + unit.symbol();
  }

  public String temperature(double temperature, int decimals) {
    return Numbers.fixed(temperature, decimals) + " " + unit.symbol();
  }

  /** A reading beyond a limit, with enough digits to show that it is beyond. */
  public String beyond(double reading, double limit) {
    return Numbers.beyond(reading, limit) + " " + unit.symbol();
  }

  public String difference(double difference, int decimals) {
    return Numbers.fixed(difference, decimals) + " " + unit.differenceSymbol();
  }

  /** A limit on a difference, as typed: "1.1 K". */
  public String nominalDifference(double difference) {
    return Numbers.plain(difference) + " " + unit.differenceSymbol();
  }

  public String band(Band band) {
    return Numbers.plain(band.low()) + " to " + nominal(band.high());
  }

  /** What follows the heading of a temperature: " (°C)". */
  public String inDegrees() {
    return " (" + unit.symbol() + ")";
  }

  /** What follows the heading of a difference: " (K)". */
  public String inDifference() {
    return " (" + unit.differenceSymbol() + ")";
  }

  /** "U = 3.1 K". */
  public String expanded(Uncertainty uncertainty) {
    return "U = " + uncertainty.reported().toPlainString() + " " + unit.differenceSymbol();
  }

  /** "A, B, C and 9 more". */
  public static String list(List<String> items) {
    return Names.list(items);
  }

  /** "0:20:00 to 1:00:00, 40 min". */
  public static String period(double fromS, double toS, boolean byHand) {
    return Numbers.clock(fromS)
        + " to "
        + Numbers.clock(toS)
        + ", "
        + Numbers.duration(toS - fromS)
        + (byHand ? ", set by hand" : "");
  }

  /** "top back left", seen from the door, by thirds of the zone. */
  public static String place(WorkZone zone, Position position) {
    Position at = zone.fractionOf(position);
    String words =
        (third(at.z(), "bottom ", "top ")
                + third(at.y(), "front ", "back ")
                + third(at.x(), "left", "right"))
            .strip();
    return words.isEmpty() ? "centre" : words;
  }

  private static String third(double fraction, String first, String last) {
    return fraction < 1.0 / 3 ? first : fraction > 2.0 / 3 ? last : "";
  }

  /** "1 × 1.2 × 1 m (box), 1.20 m³". */
  public static String of(WorkZone zone, LengthUnit lengths) {
    return lengths.number(zone.sizeM().x())
        + " × "
        + lengths.number(zone.sizeM().y())
        + " × "
        + lengths.number(zone.sizeM().z())
        + " "
        + lengths.symbol()
        + " ("
        + Scalars.spelling(zone.shape()).replace('-', ' ')
        + "), "
        + lengths.volume(zone.volumeM3());
  }
}

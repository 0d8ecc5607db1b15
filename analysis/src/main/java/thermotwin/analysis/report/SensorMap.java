package thermotwin.analysis.report;

import java.util.List;

/**
 * The work zone in oblique projection, seen from the door, with its sensors coloured by deviation.
 * From the bottom left corner at the door, x runs to the right, y to the back and z upwards.
 *
 * @param deviationLabel what the colours mean: "Mean − set-point (K)"
 */
public record SensorMap(
    String title,
    double widthM,
    double depthM,
    double heightM,
    String deviationLabel,
    List<Sensor> sensors)
    implements Chart {

  public SensorMap {
    sensors = List.copyOf(sensors);
  }

  /**
   * One position. Test sensors are discs and process sensors squares.
   *
   * @param deviation NaN for a sensor without a result, which is drawn crossed out
   * @param remark printed under the label: "+1.2", "+1.2 hot"; may be empty
   */
  public record Sensor(
      String label,
      double xM,
      double yM,
      double zM,
      double deviation,
      String remark,
      boolean process) {}
}

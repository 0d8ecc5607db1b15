package thermotwin.analysis.method.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;

/** The usual layout of test sensors: a work zone's corners at some heights, and its centre. */
public final class Lattice {
  private Lattice() {}

  /** The heights are shares of the zone's. */
  public static List<Position> cornersAndCentre(WorkZone zone, double... heights) {
    List<Position> positions = new ArrayList<>();
    for (double z : heights) {
      for (int corner = 0; corner < 4; corner++) {
        positions.add(inside(zone, corner == 1 || corner == 2 ? 1 : 0, corner < 2 ? 0 : 1, z));
      }
    }
    positions.add(zone.at(0.5, 0.5, 0.5));
    return positions;
  }

  /** A cylinder's corners are those of the square within its circle. */
  private static Position inside(WorkZone zone, double x, double y, double z) {
    DoubleUnaryOperator drawnIn = share -> 0.5 + (share - 0.5) * Math.sqrt(0.5);
    return switch (zone.shape()) {
      case BOX -> zone.at(x, y, z);
      case VERTICAL_CYLINDER -> zone.at(drawnIn.applyAsDouble(x), drawnIn.applyAsDouble(y), z);
      case HORIZONTAL_CYLINDER -> zone.at(drawnIn.applyAsDouble(x), y, drawnIn.applyAsDouble(z));
    };
  }
}

package thermotwin.twin.internal.equipment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.spec.Point;

/** The fluid of a box as equal cells. Everything else is placed in metres, so results converge. */
public final class CellGrid {
  /** A cell's node, and its place along each axis. */
  public record Cell(int node, int i, int j, int k) {
    int along(int axis) {
      return axis == 0 ? i : axis == 1 ? j : k;
    }
  }

  final Point sizeM;
  private final int[] counts;
  private final List<Cell> cells = new ArrayList<>();

  CellGrid(NetworkBuilder net, Point sizeM, List<Integer> cellCounts, Fluid fluid, double kelvin) {
    this.sizeM = sizeM;
    counts = new int[] {cellCounts.get(0), cellCounts.get(1), cellCounts.get(2)};
    double capacity =
        fluid.capacityJPerM3K() * sizeM.volume() / (counts[0] * counts[1] * counts[2]);
    for (int k = 0; k < counts[2]; k++) {
      for (int j = 0; j < counts[1]; j++) {
        for (int i = 0; i < counts[0]; i++) {
          cells.add(new Cell(net.mass(capacity, kelvin), i, j, k));
        }
      }
    }
  }

  public List<Cell> cells() {
    return cells;
  }

  int count(int axis) {
    return counts[axis];
  }

  double pitchM(int axis) {
    return sizeM.along(axis) / counts[axis];
  }

  /** The area of a cell's face across an axis. */
  public double faceM2(int axis) {
    return pitchM((axis + 1) % 3) * pitchM((axis + 2) % 3);
  }

  /** Whether a cell lies against the near or the far wall of an axis. */
  public boolean touches(Cell cell, int axis, boolean far) {
    return cell.along(axis) == (far ? counts[axis] - 1 : 0);
  }

  /** The node of the next cell along an axis. */
  int next(Cell cell, int axis) {
    return cell.node() + stride(axis);
  }

  /** The share of a span, given as fractions of an axis, that falls in a cell. */
  double share(Cell cell, int axis, double from, double to) {
    double low = Math.max(from, (double) cell.along(axis) / counts[axis]);
    double high = Math.min(to, (cell.along(axis) + 1.0) / counts[axis]);
    return high - low < 1e-12 ? 0 : (high - low) / (to - from);
  }

  /** The share of a box that falls in a cell. */
  double share(Cell cell, Point fromM, Point toM) {
    double share = 1;
    for (int axis = 0; axis < 3; axis++) {
      double side = sizeM.along(axis);
      share *= share(cell, axis, fromM.along(axis) / side, toM.along(axis) / side);
    }
    return share;
  }

  /** Trilinear interpolation between cell centres, level from the outer centres to the walls. */
  Blend at(Point positionM) {
    int[] nodes = new int[8];
    double[] weights = new double[8];
    Arrays.fill(nodes, cells.get(0).node());
    Arrays.fill(weights, 1);
    for (int axis = 0; axis < 3; axis++) {
      int last = counts[axis] - 1;
      double place = Math.min(Math.max(positionM.along(axis) / pitchM(axis) - 0.5, 0), last);
      int low = (int) place;
      for (int corner = 0; corner < 8; corner++) {
        boolean upper = (corner >> axis & 1) == 1;
        nodes[corner] += stride(axis) * (upper ? Math.min(low + 1, last) : low);
        weights[corner] *= upper ? place - low : 1 - (place - low);
      }
    }
    return new Blend(nodes, weights);
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? counts[0] : counts[0] * counts[1];
  }
}

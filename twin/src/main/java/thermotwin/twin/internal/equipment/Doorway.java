package thermotwin.twin.internal.equipment;

import thermotwin.twin.internal.network.Network;
import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.internal.noise.Wander;
import thermotwin.twin.spec.Door;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;

/**
 * Room air that takes the place of chamber air behind the door: through the seal in gusts, and
 * through the open door as a buoyant counterflow, V = (0.6/3)·W·H·√(g·H·ΔT/T).
 */
public final class Doorway implements Opening {
  /** How far into the chamber the incoming air reaches, as a share of the depth. */
  private static final double REACH = 0.25;

  /** The share that enters low in a warm chamber, or high in a cold one. */
  private static final double DOWNHILL = 0.7;

  /** A seal at its worst leaves this gap along the door's edge. */
  private static final double WORST_GAP_M = 0.01;

  private static final double GUST_S = 90;

  private final Door door;
  private final Chamber chamber;
  private final Site site;
  private final boolean cold;
  private final double widthM;
  private final double heightM;

  // The quarters of the door, each with its own draught: bottom left and right, then top.
  private final LinkGroup[] quarters = new LinkGroup[4];
  private final Wander[] draughts = new Wander[4];

  public Doorway(NetworkBuilder net, Chamber chamber, Door door, boolean cold, Site site) {
    this.door = door;
    this.chamber = chamber;
    this.site = site;
    this.cold = cold;
    Point sizeM = chamber.grid.sizeM;
    widthM = sizeM.x() * door.widthShare();
    heightM = sizeM.z() * door.heightShare();
    for (int quarter = 0; quarter < 4; quarter++) {
      quarters[quarter] = new LinkGroup();
      draughts[quarter] = new Wander(site.noise().stream("door").stream(quarter), GUST_S);
      double x = sizeM.x() / 2 - (quarter % 2 == 0 ? widthM / 2 : 0);
      double z = quarter < 2 ? 0 : heightM / 2;
      Point near = new Point(x, 0, z);
      Point far = new Point(x + widthM / 2, REACH * sizeM.y(), z + heightM / 2);
      for (CellGrid.Cell cell : chamber.grid.cells()) {
        double share = chamber.grid.share(cell, near, far);
        if (share > 0) {
          quarters[quarter].add(
              net.variable(cell.node(), chamber.room, share * Fluid.AIR.capacityJPerM3K()));
        }
      }
    }
  }

  @Override
  public void update(Network network) {
    double flowM3PerS = door.leakM3PerH() / 3600;
    double open = site.severity(Fault.Kind.DOOR_OPEN);
    double gapM = WORST_GAP_M * site.severity(Fault.Kind.LEAKING_SEAL);
    if (open > 0 || gapM > 0) {
      double inside = chamber.circulation.meanKelvin(network);
      double buoyancy = Math.abs(inside - site.roomKelvin()) / Math.max(inside, site.roomKelvin());
      double areaM2 = open * widthM * heightM + gapM * 2 * (widthM + heightM);
      flowM3PerS += 0.2 * areaM2 * Math.sqrt(Fluid.GRAVITY_M_PER_S2 * heightM * buoyancy);
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      double share = ((quarter >= 2) == cold ? DOWNHILL : 1 - DOWNHILL) / 2;
      quarters[quarter].scale(network, flowM3PerS * share * site.gust(draughts[quarter]));
    }
  }
}

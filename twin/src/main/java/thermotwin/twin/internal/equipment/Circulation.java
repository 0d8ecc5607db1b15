package thermotwin.twin.internal.equipment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import thermotwin.twin.internal.network.Network;
import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.Fan;

/**
 * The stream through a chamber: from each zone's duct, straight across the cells and back to the
 * duct, with eddy diffusion between neighbouring cells. A fan drives it. Without one, or when it
 * stops, the stack effect does: speed = c·√(g·H·β·ΔT), with ΔT between duct and cells.
 */
public final class Circulation {
  /** The speed past surfaces and sensors over the mean speed across the chamber. */
  private static final double SWIRL = 2;

  /** The speed past elements over that mean speed. */
  private static final double DUCT_SPEED = 6;

  private static final double DUCT_VOLUME_SHARE = 0.1;

  /** The c above: slots of a twentieth of the floor, with a discharge coefficient of 0.6·√2. */
  private static final double STACK = 0.04;

  private static final double NATURAL_MIXING = 0.3;

  /** The mixing length of overturning fluid over the chamber's height. */
  private static final double PLUME = 0.3;

  private final CellGrid grid;
  private final Fluid fluid;
  private final @Nullable Fan fan;
  private final int[] ducts;
  private final double ratedSpeedMPerS;
  private final LinkGroup streams = new LinkGroup();
  private final LinkGroup plates = new LinkGroup();
  private final LinkGroup tubes = new LinkGroup();
  private final int[] plumes;
  private final double plateFilmWPerM2K;
  private double share = 1;
  private boolean overturning = true;

  Circulation(
      NetworkBuilder net,
      CellGrid grid,
      Fluid fluid,
      @Nullable Fan fan,
      Control control,
      double kelvin) {
    this.grid = grid;
    this.fluid = fluid;
    this.fan = fan;
    int along = Fan.Direction.of(fan).axis().index();
    double volumeM3 = grid.sizeM.volume();
    ratedSpeedMPerS =
        fan == null ? stackSpeedMPerS(1) : fan.flowM3PerS() * grid.sizeM.along(along) / volumeM3;
    double sideM = Math.cbrt(volumeM3);
    plateFilmWPerM2K = fluid.plateFilmWPerM2K(SWIRL * ratedSpeedMPerS, sideM);
    ducts = new int[control.zones().size()];
    double ductJPerK = fluid.capacityJPerM3K() * DUCT_VOLUME_SHARE * volumeM3 / ducts.length;
    Arrays.setAll(ducts, zone -> net.mass(ductJPerK, kelvin));
    double eddyM2PerS = (fan == null ? NATURAL_MIXING : fan.mixing()) * ratedSpeedMPerS * sideM;
    plumes = new int[grid.cells().size() / grid.count(2) * (grid.count(2) - 1)];
    int plume = 0;
    for (CellGrid.Cell cell : grid.cells()) {
      addStream(net, cell, control.zonesAlong().index());
      for (int axis = 0; axis < 3; axis++) {
        if (!grid.touches(cell, axis, true)) {
          double shapeM = grid.faceM2(axis) / grid.pitchM(axis);
          int next = grid.next(cell, axis);
          net.conduction(cell.node(), next, fluid.conductivityWPerMK() * shapeM);
          streams.add(
              net.conduction(cell.node(), next, fluid.capacityJPerM3K() * eddyM2PerS * shapeM));
          if (axis == 2) {
            plumes[plume++] = net.conduction(cell.node(), next, fluid.capacityJPerM3K() * shapeM);
          }
        }
      }
    }
  }

  private void addStream(NetworkBuilder net, CellGrid.Cell cell, int zoneAxis) {
    Fan.Direction direction = Fan.Direction.of(fan);
    int along = direction.axis().index();
    int tilted = along == 2 ? 1 : 2;
    double offCentre = 2 * (cell.along(tilted) + 0.5) / grid.count(tilted) - 1;
    double speed = ratedSpeedMPerS * (1 + (fan == null ? 0 : fan.imbalance()) * offCentre);
    double wattsPerKelvin = fluid.capacityJPerM3K() * speed * grid.faceM2(along);
    if (!grid.touches(cell, along, true)) {
      int next = grid.next(cell, along);
      streams.add(
          direction.ascending()
              ? net.flow(cell.node(), next, wattsPerKelvin)
              : net.flow(next, cell.node(), wattsPerKelvin));
    }
    for (int zone = 0; zone < ducts.length; zone++) {
      double from = (double) zone / ducts.length;
      double ofCell =
          ducts.length == 1
              ? 1
              : grid.share(cell, zoneAxis, from, from + 1.0 / ducts.length)
                  * grid.count(zoneAxis)
                  / ducts.length;
      if (ofCell > 0 && grid.touches(cell, along, !direction.ascending())) {
        streams.add(net.flow(ducts[zone], cell.node(), ofCell * wattsPerKelvin));
      }
      if (ofCell > 0 && grid.touches(cell, along, direction.ascending())) {
        streams.add(net.flow(cell.node(), ducts[zone], ofCell * wattsPerKelvin));
      }
    }
  }

  public int zones() {
    return ducts.length;
  }

  public int duct(int zone) {
    return ducts[zone];
  }

  /** Joins a flat surface to the fluid that washes it. */
  void wash(NetworkBuilder net, int fluidNode, int surface, double areaM2) {
    net.conduction(fluidNode, surface, fluid.stillFilmWPerM2K() * areaM2);
    plates.add(net.conduction(fluidNode, surface, plateFilmWPerM2K * areaM2));
  }

  /** Joins a bank of tubes to a zone's duct. */
  void washTubes(NetworkBuilder net, int zone, int bank, double areaM2, double diameterM) {
    double still = fluid.cylinderFilmWPerM2K(0, diameterM);
    double blown = fluid.cylinderFilmWPerM2K(DUCT_SPEED * ratedSpeedMPerS, diameterM);
    net.conduction(ducts[zone], bank, still * areaM2);
    tubes.add(net.conduction(ducts[zone], bank, (blown - still) * areaM2));
  }

  /** The present speed over the rated one. */
  double share() {
    return share;
  }

  double tipFilmWPerM2K(double diameterM) {
    return fluid.cylinderFilmWPerM2K(SWIRL * ratedSpeedMPerS * share, diameterM);
  }

  /** Sets the stream for the next step, with the fan at this share of its rated speed. */
  public void drive(Network network, double fanShare) {
    double driven = fan == null ? 0 : fanShare;
    double newShare = driven;
    // A gas under a fan at full speed is mixed far faster than it could overturn.
    boolean buoyant = driven < 1 || !fluid.transparent();
    if (driven < 1) {
      double stack = stackSpeedMPerS(ductExcessK(network)) / ratedSpeedMPerS;
      newShare = Math.hypot(driven, (1 - driven) * stack);
    }
    if (newShare != share) {
      share = newShare;
      streams.scale(network, share);
      plates.scale(network, Math.pow(share, 0.8));
      tubes.scale(network, Math.sqrt(share));
    }
    if (buoyant || overturning) {
      overturn(network, buoyant);
    }
    for (int duct : ducts) {
      network.heat(duct, fan == null ? 0 : fan.powerW() * driven * driven * driven / ducts.length);
    }
  }

  /** Warm fluid under cold mixes with diffusivity l²·√(g·β·|dT/dz|); the reverse stratifies. */
  private void overturn(Network network, boolean buoyant) {
    overturning = buoyant;
    double lengthM = PLUME * grid.sizeM.z();
    double perKelvin = Fluid.GRAVITY_M_PER_S2 * fluid.expansionPerK() / grid.pitchM(2);
    for (int i = 0; i < plumes.length; i++) {
      CellGrid.Cell below = grid.cells().get(i);
      double unstableK = network.kelvin(below.node()) - network.kelvin(grid.next(below, 2));
      network.scale(
          plumes[i],
          buoyant && unstableK > 0 ? lengthM * lengthM * Math.sqrt(perKelvin * unstableK) : 0);
    }
  }

  private double ductExcessK(Network network) {
    double excessK = 0;
    for (int duct : ducts) {
      excessK += network.kelvin(duct) / ducts.length;
    }
    return Math.abs(excessK - meanKelvin(network));
  }

  double meanKelvin(Network network) {
    int first = grid.cells().get(0).node();
    int count = grid.cells().size();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += network.kelvin(first + i);
    }
    return sum / count;
  }

  private double stackSpeedMPerS(double excessK) {
    return STACK
        * Math.sqrt(Fluid.GRAVITY_M_PER_S2 * grid.sizeM.z() * fluid.expansionPerK() * excessK);
  }
}

package thermotwin.twin.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import thermotwin.twin.internal.equipment.Plant;
import thermotwin.twin.internal.equipment.Site;
import thermotwin.twin.internal.network.NetworkBuilder;
import thermotwin.twin.kind.Assembly;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Resolution;

/** Collects what a kind assembles, and refuses a network that would ignore part of its file. */
final class Assembler implements Assembly {
  private static final Set<Fault.Kind> FAULTS_OF_EVERY_KIND =
      Set.of(
          Fault.Kind.POWER_CUT,
          Fault.Kind.BAD_TUNING,
          Fault.Kind.CONTROL_DRIFT,
          Fault.Kind.FAILED_ELEMENT);

  private record Numbered(int number) implements Node {}

  private final Equipment equipment;
  private final Resolution resolution;
  private final Site site;
  private final NetworkBuilder net = new NetworkBuilder();
  private final Numbered room;
  private final List<AssembledPlant.Element> elements = new ArrayList<>();
  private final List<AssembledPlant.FaultPath> faultPaths = new ArrayList<>();
  private final List<AssembledPlant.Location> locations = new ArrayList<>();
  private @Nullable Plant ready;

  Assembler(Equipment equipment, Resolution resolution, Site site) {
    this.equipment = equipment;
    this.resolution = resolution;
    this.site = site;
    room = new Numbered(net.boundary(site.roomKelvin()));
  }

  Equipment equipment() {
    return equipment;
  }

  /** Takes a whole plant in place of parts. */
  void use(BiFunction<Resolution, Site, Plant> maker) {
    ready = maker.apply(resolution, site);
  }

  @Override
  public Node room() {
    return room;
  }

  @Override
  public Node mass(double capacityJPerK) {
    return new Numbered(net.mass(capacityJPerK, site.startKelvin(equipment.startCelsius())));
  }

  @Override
  public void conduction(Node one, Node other, double wattsPerKelvin) {
    net.conduction(number(one), number(other), wattsPerKelvin);
  }

  @Override
  public void conductionDuring(Fault.Kind fault, Node one, Node other, double wattsPerKelvin) {
    faultPaths.add(
        new AssembledPlant.FaultPath(
            fault, net.conduction(number(one), number(other), wattsPerKelvin)));
  }

  @Override
  public void radiation(Node one, Node other, double exchangeAreaM2) {
    net.radiation(number(one), number(other), exchangeAreaM2);
  }

  @Override
  public void heater(int zone, Node mass, double powerW) {
    require(
        zone >= 0 && zone < zones(),
        "a heater is in zone " + zone + ", but control.zones has " + zones() + ", counted from 0");
    require(!mass.equals(room), "a heater needs a mass, not the room");
    require(Double.isFinite(powerW), "a heater cannot give " + powerW + " W");
    elements.add(new AssembledPlant.Element(zone, number(mass), powerW));
  }

  @Override
  public void place(Node node, Point positionM, double filmWPerM2K) {
    require(
        filmWPerM2K > 0 && Double.isFinite(filmWPerM2K),
        "a place needs a positive heat transfer coefficient, not " + filmWPerM2K);
    locations.add(new AssembledPlant.Location(number(node), positionM, filmWPerM2K));
  }

  Plant finish() {
    if (ready != null) {
      return ready;
    }
    require(!locations.isEmpty(), "no node has a place, so no sensor could read it");
    for (int zone = 0; zone < zones(); zone++) {
      int wanted = zone;
      double powerW =
          elements.stream()
              .filter(element -> element.zone() == wanted)
              .mapToDouble(AssembledPlant.Element::powerW)
              .sum();
      require(
          equipment.cools() ? powerW < 0 : powerW > 0,
          "control.zones["
              + zone
              + "] has nothing that "
              + (equipment.cools() ? "cools" : "heats"));
    }
    for (Fault.Kind fault : Fault.Kind.values()) {
      require(
          fault.target() != Fault.Target.EQUIPMENT
              || !equipment.canSuffer(fault)
              || FAULTS_OF_EVERY_KIND.contains(fault)
              || faultPaths.stream().anyMatch(path -> path.fault() == fault),
          "it says that it can suffer " + fault + ", but none of its parts depends on that");
    }
    return new AssembledPlant(net.build(), room.number(), elements, faultPaths, locations, site);
  }

  private int zones() {
    return equipment.control().zones().size();
  }

  private static int number(Node node) {
    if (node instanceof Numbered ours) {
      return ours.number();
    }
    throw new IllegalArgumentException("a node must come from the assembly");
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}

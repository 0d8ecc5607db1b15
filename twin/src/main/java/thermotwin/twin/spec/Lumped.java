package thermotwin.twin.spec;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A few masses joined by conductances, with no geometry: what a fit to a transient gives. */
public record Lumped(
    @JsonPropertyDescription("The box within which positions lie.")
        @JsonProperty(defaultValue = "[1, 1, 1]")
        Point sizeM,
    @JsonPropertyDescription("A sensor reads the nearest one that has a position.")
        List<Mass> masses,
    @JsonPropertyDescription("Conductances between masses.") List<Link> links,
    @JsonPropertyDescription("Dead time from the controller's output to the heat.")
        @JsonProperty(defaultValue = "0")
        double delayS,
    @JsonPropertyDescription("The controller.") @JsonProperty(defaultValue = "{}") Control control,
    @JsonPropertyDescription("Its temperature at the start; by default the room's.")
        @Nullable Double startCelsius)
    implements Equipment {

  private static final int MAX_MASSES = 200;
  private static final int MAX_LINKS = 2000;

  /** One temperature. */
  public record Mass(
      @JsonPropertyDescription("What links call it.") String name,
      @JsonPropertyDescription("Its heat capacity.") double capacityJPerK,
      @JsonPropertyDescription("Its conductance to the room.") @JsonProperty(defaultValue = "0")
          double lossWPerK,
      @JsonPropertyDescription("The heat from each zone at full output; negative cools.")
          List<Double> powerW,
      @JsonPropertyDescription("How slowly a sensor follows it.") @JsonProperty(defaultValue = "0")
          double lagS,
      @JsonPropertyDescription("Left out where no sensor can reach it.")
          @Nullable Point positionM) {
    public Mass {
      powerW = List.copyOf(powerW);
      Check.between("capacity_j_per_k", capacityJPerK, 1e-9, 1e15);
      Check.between("loss_w_per_k", lossWPerK, 0, 1e15);
      powerW.forEach(watts -> Check.between("power_w", watts, -1e15, 1e15));
      Check.between("lag_s", lagS, 0, 1e9);
    }
  }

  /** Conduction between two masses. */
  public record Link(
      @JsonPropertyDescription("The name of one mass.") String from,
      @JsonPropertyDescription("The name of the other.") String to,
      @JsonPropertyDescription("The heat that flows for each kelvin between them.")
          double conductanceWPerK) {
    public Link {
      Check.that(!from.equals(to), "to", "must differ from `from`");
      Check.between("conductance_w_per_k", conductanceWPerK, 0, 1e15);
    }
  }

  public Lumped {
    masses = List.copyOf(masses);
    links = List.copyOf(links);
    Check.size(sizeM);
    control.checkInside(sizeM);
    List<String> names = masses.stream().map(Mass::name).toList();
    Check.that(names.size() <= MAX_MASSES, "masses", "has more than {limit} entries", MAX_MASSES);
    Check.that(links.size() <= MAX_LINKS, "links", "has more than {limit} entries", MAX_LINKS);
    Check.that(names.stream().distinct().count() == names.size(), "masses", "has a name twice");
    Check.that(
        masses.stream().anyMatch(mass -> mass.positionM() != null),
        "masses",
        "needs one with a `position_m`");
    for (int i = 0; i < masses.size(); i++) {
      Point positionM = masses.get(i).positionM();
      if (positionM != null) {
        Check.inside("masses[" + i + "].position_m", positionM, sizeM);
      }
      int powers = masses.get(i).powerW().size();
      Check.that(
          powers == 0 || powers == control.zones().size(),
          "masses[" + i + "].power_w",
          "needs one number for each of the controller's zones");
    }
    for (int i = 0; i < links.size(); i++) {
      Check.that(
          names.contains(links.get(i).from()) && names.contains(links.get(i).to()),
          "links[" + i + "]",
          "must join two of {names:all}",
          names);
    }
    Check.between("delay_s", delayS, 0, 1e7);
    Check.celsius("start_celsius", startCelsius);
  }

  @Override
  public @Nullable Load load() {
    return null;
  }

  @Override
  public boolean cools() {
    return masses.stream().flatMap(mass -> mass.powerW().stream()).mapToDouble(watts -> watts).sum()
        < 0;
  }

  @Override
  public boolean canSuffer(Fault.Kind kind) {
    return switch (kind) {
      case POWER_CUT, BAD_TUNING, CONTROL_DRIFT -> true;
      default -> false;
    };
  }
}

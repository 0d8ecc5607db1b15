package thermotwin.instruments.family.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.SensorType;
import thermotwin.instruments.emulator.internal.ChannelSetup;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.internal.driver.Named;

/** A plan's instruments, as the families know them. */
public final class Planned {
  private static final String USUAL_LOGGER = "keysight-34972a";
  private static final String USUAL_CONTROLLER = "watlow-f4t";

  private Planned() {}

  /** What the plan says that the unit in a role is. */
  public static Named named(Plan plan, String role) {
    Instrument planned = plan.instruments().get(role);
    return planned == null
        ? Named.NOTHING
        : new Named(Objects.requireNonNullElse(planned.model(), ""), mapOf(planned, role));
  }

  private static @Nullable String mapOf(Instrument planned, String role) {
    if (planned.registerMap() != null) {
      throw InputError.ofKey(
              "instruments." + role + ".register_map",
              "map-not-read",
              "is read only from a plan file; in code, give `register_map_text`")
          .exception();
    }
    return planned.registerMapText();
  }

  /** The model that stands in for a logger in a simulation. */
  public static EmulatedLogger logger(Plan plan, String role) {
    return standIn(plan, role, USUAL_LOGGER, Families::logger);
  }

  public static EmulatedController controller(Plan plan) {
    return standIn(plan, Plan.CONTROLLER, USUAL_CONTROLLER, Families::controller);
  }

  /** A logger's channels as the plan has them wired, in the order of their numbers. */
  public static List<ChannelSetup> setUp(Plan plan, String role) {
    List<PlannedChannel> channels =
        plan.channels().stream()
            .filter(
                each ->
                    each.logger().equals(role) && each.channel() != null && each.sensor() != null)
            .toList();
    boolean withPrts = channels.stream().anyMatch(each -> each.sensor() == SensorType.PT100);
    int cycles =
        Optional.ofNullable(plan.instruments().get(role))
            .map(Instrument::integrationPlc)
            .or(
                () ->
                    Families.of(logger(plan, role))
                        .map(
                            family ->
                                family.usualCycles(withPrts, channels.size(), plan.intervalS())))
            .orElse(1);
    return channels.stream()
        .map(channel -> ChannelSetup.planned(channel, cycles))
        .sorted(Comparator.comparingInt(ChannelSetup::channel))
        .toList();
  }

  private static <M> M standIn(Plan plan, String role, String usual, Function<Named, M> find) {
    Named named = named(plan, role);
    try {
      return find.apply(named.equals(Named.NOTHING) ? Named.model(usual) : named);
    } catch (InputException e) {
      String key = named.registerMap() == null ? ".model" : ".register_map";
      throw InputError.from(e).under("instruments." + role + key).exception(e);
    }
  }
}

package thermotwin.instruments.family.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.internal.plugin.Plugin;
import thermotwin.analysis.internal.plugin.Provided;
import thermotwin.analysis.internal.plugin.Providers;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.driver.ScpiProtocol;
import thermotwin.instruments.internal.kit.driver.KitProtocol;
import thermotwin.instruments.kit.PolledLogger;

/** All the families: the product's, and then one for each logger of a plug-in. */
public final class Families {
  private static final Providers<Family> BUNDLED =
      new Providers<>(
          Family.class,
          "instrument family",
          Family::name,
          (family, before) -> {
            throw new IllegalArgumentException(
                "a jar adds a logger as a " + PolledLogger.class.getName());
          });
  private static final Providers<PolledLogger> ADDED =
      new Providers<>(
          PolledLogger.class, "logger", PolledLogger::model, (logger, before) -> admit(logger));

  private Families() {}

  private static Stream<Family> all() {
    return Stream.concat(
        bundled(), ADDED.all().stream().map(added -> new KitFamily(added.provider())));
  }

  private static Stream<Family> bundled() {
    return BUNDLED.all().stream().map(Provided::provider);
  }

  private static void admit(PolledLogger logger) {
    if (bundled()
        .flatMap(
            family ->
                Stream.concat(
                    family.loggers().stream().map(EmulatedLogger::id),
                    family.controllers().stream().map(EmulatedController::id)))
        .anyMatch(id -> Names.fold(id).equals(Names.fold(logger.model())))) {
      throw new IllegalArgumentException(
          "the logger '" + logger.model() + "' is already provided by Thermotwin itself");
    }
    new KitFamily(logger).check();
  }

  /** SCPI, and then each family's own. */
  public static List<Protocol> protocols() {
    var scpi = new ScpiProtocol(all().flatMap(family -> family.scpiModels().stream()).toList());
    return Stream.concat(Stream.of(scpi), all().flatMap(family -> family.protocol().stream()))
        .toList();
  }

  /** The jar that a protocol came from; null if it is the product's. */
  public static @Nullable Plugin pluginOf(Protocol protocol) {
    return protocol instanceof KitProtocol kit ? ADDED.get(kit.logger().model()).plugin() : null;
  }

  public static List<EmulatedLogger> loggers() {
    return all().flatMap(family -> family.loggers().stream()).toList();
  }

  /** The family of an emulated logger; empty if it comes from a plan's own register map. */
  static Optional<Family> of(EmulatedLogger logger) {
    return all()
        .filter(family -> family.loggers().stream().anyMatch(each -> each.id().equals(logger.id())))
        .findFirst();
  }

  public static List<EmulatedController> controllers() {
    return all().flatMap(family -> family.controllers().stream()).toList();
  }

  /** An unknown name is an {@link InputException} that lists the known ones. */
  public static EmulatedLogger logger(String model) {
    return logger(Named.model(model));
  }

  public static EmulatedLogger logger(Named named) {
    return find("logger", named, Family::loggers, EmulatedLogger::id);
  }

  public static EmulatedController controller(String model) {
    return controller(Named.model(model));
  }

  public static EmulatedController controller(Named named) {
    return find("controller", named, Family::controllers, EmulatedController::id);
  }

  private static <M> M find(
      String role, Named named, Function<Family, List<M>> modelsOf, Function<M, String> idOf) {
    Optional<Family> own = all().flatMap(family -> family.describedBy(named).stream()).findFirst();
    if (own.isPresent()) {
      return modelsOf.apply(own.get()).stream()
          .findFirst()
          .orElseThrow(
              () ->
                  InputError.of("map-of-other-kind", "the register map describes no {role}", role)
                      .exception());
    }
    List<M> models = all().flatMap(family -> modelsOf.apply(family).stream()).toList();
    return models.stream()
        .filter(model -> Names.fold(idOf.apply(model)).equals(Names.fold(named.model())))
        .findFirst()
        .orElseThrow(
            () ->
                Unknown.error(role + " model", named.model(), models.stream().map(idOf).toList())
                    .exception());
  }
}

package thermotwin.analysis.internal.plugin;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;

/**
 * The plug-in jars of this process: those in the folder that {@code THERMOTWIN_PLUGINS} names, or
 * else in {@code plugins} beside the product's {@code lib}. Each has its own class loader, so that
 * a fault is known to be that jar's.
 */
public final class Plugins {
  private static final String SERVICES = "META-INF/services/thermotwin.";
  private static final Set<String> OFFERED =
      Set.of(
          "thermotwin.analysis.method.MethodProvider",
          "thermotwin.instruments.kit.PolledLogger",
          "thermotwin.twin.kind.EquipmentKind",
          "thermotwin.scenarios.validation.MeasurandProvider");
  private static volatile @Nullable Plugins current;

  private final Map<Plugin, ClassLoader> loaders = new LinkedHashMap<>();

  private Plugins(@Nullable Path folder) {
    if (folder != null && Files.isDirectory(folder)) {
      jarsIn(folder).forEach(jar -> loaders.put(new Plugin(jar), open(jar)));
    }
  }

  /** Takes the plug-ins from another folder from now on; null goes back to the usual one. */
  public static synchronized void use(@Nullable Path folder) {
    current = null;
    current = folder == null ? null : new Plugins(folder);
  }

  static Plugins current() {
    Plugins known = current;
    if (known == null) {
      synchronized (Plugins.class) {
        known = current;
        if (known == null) {
          known = new Plugins(usualFolder());
          current = known;
        }
      }
    }
    return known;
  }

  Map<Plugin, ClassLoader> loaders() {
    return loaders;
  }

  /** The jar or folder that a class was loaded from. */
  static Optional<Path> originOf(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? Optional.empty()
          : Optional.of(Path.of(source.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty(); // As on a Windows share; the jar then goes unnamed.
    }
  }

  static InputException broken(Object jar, String cause, @Nullable Throwable fault) {
    InputError error =
        InputError.of("broken-plug-in", "the plug-in {jar} cannot be used: {cause}", jar, cause)
            .advising("mend it or remove it");
    return fault == null ? error.exception() : error.exception(fault);
  }

  private static @Nullable Path usualFolder() {
    String named = System.getenv("THERMOTWIN_PLUGINS");
    if (named != null && !named.isBlank()) {
      if (!Files.isDirectory(Path.of(named))) {
        throw InputError.of(
                "no-such-file", "THERMOTWIN_PLUGINS names {folder}, which is not a folder", named)
            .exception();
      }
      return Path.of(named);
    }
    return originOf(Plugins.class)
        .map(Path::getParent)
        .filter(lib -> lib.endsWith("lib"))
        .map(lib -> lib.resolveSibling("plugins"))
        .orElse(null);
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      // A Mac leaves "._name.jar" beside each file that it copies to a stick.
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputError.of(
              "file-unusable", "the plug-ins in {folder} cannot be listed: {reason}", folder, e)
          .exception(e);
    }
  }

  private static ClassLoader open(Path jar) {
    try (JarFile file = new JarFile(jar.toFile())) {
      List<String> services = new ArrayList<>();
      file.stream()
          .map(entry -> entry.getName())
          .filter(name -> name.startsWith(SERVICES))
          .forEach(services::add);
      if (services.isEmpty()) {
        throw broken(jar, "it has no " + SERVICES + "* file, so it provides nothing", null);
      }
      for (String service : services) {
        String type = service.substring(service.lastIndexOf('/') + 1);
        if (!OFFERED.contains(type)
            || Plugins.class.getResource("/" + type.replace('.', '/') + ".class") == null) {
          throw broken(jar, "this version of Thermotwin has no service " + type, null);
        }
        byte[] listed = file.getInputStream(file.getEntry(service)).readAllBytes();
        if (new String(listed, StandardCharsets.UTF_8).replaceAll("#.*", "").isBlank()) {
          throw broken(jar, "its " + service + " names no class", null);
        }
      }
      return new URLClassLoader(new URL[] {jar.toUri().toURL()}, Plugins.class.getClassLoader());
    } catch (IOException e) {
      throw broken(jar, "it is not a readable jar (" + e.getMessage() + ")", e);
    }
  }
}

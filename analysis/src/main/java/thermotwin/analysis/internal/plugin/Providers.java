package thermotwin.analysis.internal.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.Unknown;

/**
 * The providers of one service, by name: the product's in the order of their service file, then the
 * plug-ins'. They are loaded at first use, when a broken or duplicate one is an {@link
 * InputException} that names its jar.
 */
public final class Providers<T> {
  private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

  private final Class<T> service;
  private final String what;
  private final Function<T, String> nameOf;
  private final BiConsumer<T, List<T>> check;
  private volatile @Nullable Loaded<T> loaded;

  private record Loaded<T>(Plugins from, Map<String, Provided<T>> byFoldedName) {}

  /**
   * Loads nothing yet.
   *
   * @param what as a message calls one: "method"
   * @param check tries a plug-in's provider beside those before it, and throws if it is unfit
   */
  public Providers(
      Class<T> service, String what, Function<T, String> nameOf, BiConsumer<T, List<T>> check) {
    this.service = service;
    this.what = what;
    this.nameOf = nameOf;
    this.check = check;
  }

  public List<Provided<T>> all() {
    return List.copyOf(load().values());
  }

  public List<String> names() {
    return all().stream().map(Provided::name).toList();
  }

  /** By its name as people type it. */
  public Optional<Provided<T>> find(String name) {
    return Optional.ofNullable(load().get(Names.fold(name)));
  }

  /** As {@link #find}; an unknown name is an {@link InputException} that lists the known ones. */
  public Provided<T> get(String name) {
    return find(name).orElseThrow(() -> Unknown.error(what, name, names()).exception());
  }

  private Map<String, Provided<T>> load() {
    Plugins plugins = Plugins.current();
    Loaded<T> known = loaded;
    if (known == null || !known.from().equals(plugins)) {
      Map<String, Provided<T>> found = new LinkedHashMap<>();
      add(service.getClassLoader(), null, found);
      plugins.loaders().forEach((plugin, loader) -> add(loader, plugin, found));
      known = new Loaded<>(plugins, found);
      loaded = known;
    }
    return known.byFoldedName();
  }

  private void add(ClassLoader loader, @Nullable Plugin jar, Map<String, Provided<T>> found) {
    Plugin plugin = jar;
    try {
      for (var entry : ServiceLoader.load(service, loader).stream().toList()) {
        if (jar == null) {
          plugin = onClassPath(entry.type());
        } else if (!loader.equals(entry.type().getClassLoader())) {
          continue; // Seen through the jar's parent.
        }
        T provider = entry.get();
        String name = nameOf.apply(provider);
        if (plugin != null) {
          admit(name, provider, found);
        }
        found.put(Names.fold(name), new Provided<>(name, provider, plugin));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      throw Plugins.broken(plugin == null ? "on the class path" : plugin.file(), cause(e), e);
    }
  }

  private void admit(String name, T provider, Map<String, Provided<T>> found) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "the " + what + " '" + name + "' needs a name of small letters, digits and hyphens");
    }
    Provided<T> other = found.get(Names.fold(name));
    if (other != null) {
      throw new IllegalArgumentException(
          "the "
              + what
              + " '"
              + name
              + "' is already provided by "
              + (other.plugin() == null ? "Thermotwin itself" : other.plugin().file()));
    }
    List<T> before = new ArrayList<>();
    found.values().forEach(earlier -> before.add(earlier.provider()));
    check.accept(provider, before);
  }

  /** A program that uses the library may bring providers of its own; a report names those too. */
  private @Nullable Plugin onClassPath(Class<?> type) {
    return type.getName().startsWith("thermotwin.")
            && Plugins.originOf(type).equals(Plugins.originOf(service))
        ? null
        : Plugins.originOf(type).map(Plugin::new).orElse(null);
  }

  private static String cause(Throwable fault) {
    Throwable root = fault;
    while (root.getCause() != null && !(root instanceof InputException)) {
      root = root.getCause();
    }
    if (fault instanceof UnsupportedClassVersionError) {
      return "it needs a newer Java than " + Runtime.version().feature();
    } else if (root instanceof LinkageError || root instanceof ClassNotFoundException) {
      return "it was built against other classes than these (" + root + ")";
    }
    return root.getMessage() == null ? root.toString() : root.getMessage();
  }
}

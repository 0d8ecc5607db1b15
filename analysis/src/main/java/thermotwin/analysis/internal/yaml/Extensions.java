package thermotwin.analysis.internal.yaml;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** The product's {@link Extension}s. */
public final class Extensions {
  private static final Map<Class<?>, Extension> BY_TYPE =
      ServiceLoader.load(Extension.class, Extension.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .collect(Collectors.toUnmodifiableMap(Extension::extended, extension -> extension));

  private Extensions() {}

  static Map<String, Class<? extends Record>> records(Class<?> type) {
    Extension extension = BY_TYPE.get(type);
    return extension == null ? Map.of() : extension.records();
  }

  public static List<String> examples(Class<?> record, String key) {
    Extension extension = BY_TYPE.get(record);
    return extension == null ? List.of() : extension.examples(key);
  }

  static List<String> choices(Class<?> record, String key) {
    Extension extension = BY_TYPE.get(record);
    return extension == null ? List.of() : extension.choices(key);
  }
}

package thermotwin.instruments.registermap.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The maps that come with the product, read at first use. */
public final class BundledMaps {
  /** In the order in which a unit is compared with them. */
  public static final List<String> NAMES =
      List.of(
          "eurotherm-2400", "eurotherm-3200", "eurotherm-nanodac", "eurotherm-3500", "watlow-f4");

  private static final Map<String, RegisterMap> READ = new ConcurrentHashMap<>();

  private BundledMaps() {}

  public static List<RegisterMap> all() {
    return NAMES.stream().map(BundledMaps::named).toList();
  }

  public static RegisterMap named(String name) {
    return READ.computeIfAbsent(name, each -> RegisterMap.parse(each + ".yaml", text(each)));
  }

  private static String text(String name) {
    try (InputStream in =
        BundledMaps.class.getResourceAsStream("/thermotwin/instruments/maps/" + name + ".yaml")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package thermotwin.scenarios.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The files bundled with this module. */
public final class Resources {
  private Resources() {}

  public static String text(String resource) {
    try (InputStream in =
        Objects.requireNonNull(Resources.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

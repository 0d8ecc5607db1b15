package thermotwin.scenarios.internal.lab;

import java.text.Normalizer;

/**
 * Users' text as the start of a file's name. What follows it keeps the name from being a device's.
 */
final class FileNames {
  private static final int LONGEST = 60;

  private FileNames() {}

  static String safe(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9-]+", "-");
    return (plain.startsWith("-") ? "x" : "")
        + plain.substring(0, Math.min(plain.length(), LONGEST));
  }
}

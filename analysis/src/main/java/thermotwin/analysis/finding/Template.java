package thermotwin.analysis.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@link Message}'s template, split into its parts. */
record Template(List<Part> parts, List<String> names) {
  private static final Pattern MARK =
      Pattern.compile("\\{([a-z][a-z0-9_]*)(?::([a-z]+)(?: ([^{}]*))?)?}|`([^`]+)`");
  private static final int MOST_KEPT = 4096;
  private static final Map<String, Template> KEPT = new ConcurrentHashMap<>();

  sealed interface Part {}

  record Words(String text) implements Part {}

  record Slot(String name, String format, String argument) implements Part {}

  record Key(String path, @Nullable String value) implements Part {}

  record Option(String option) implements Part {}

  static Template of(String text) {
    return KEPT.size() < MOST_KEPT || KEPT.containsKey(text)
        ? KEPT.computeIfAbsent(text, Template::parse)
        : parse(text);
  }

  List<String> options() {
    return parts.stream()
        .filter(Option.class::isInstance)
        .map(part -> ((Option) part).option())
        .toList();
  }

  private static Template parse(String text) {
    List<Part> parts = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Matcher mark = MARK.matcher(text);
    int end = 0;
    while (mark.find()) {
      parts.add(new Words(text.substring(end, mark.start())));
      parts.add(mark.group(1) != null ? slot(mark) : reference(mark.group(4)));
      if (mark.group(1) != null && !names.contains(mark.group(1))) {
        names.add(mark.group(1));
      }
      end = mark.end();
    }
    parts.add(new Words(text.substring(end)));
    return new Template(List.copyOf(parts), List.copyOf(names));
  }

  private static Slot slot(Matcher mark) {
    String format = mark.group(2) == null ? "" : mark.group(2);
    if (!Wording.FORMATS.contains(format)) {
      throw new IllegalArgumentException("unknown format in " + mark.group());
    }
    return new Slot(mark.group(1), format, mark.group(3) == null ? "" : mark.group(3));
  }

  private static Part reference(String text) {
    if (text.startsWith("--")) {
      return new Option(text);
    }
    String[] keyAndValue = text.split(": ", 2);
    return new Key(keyAndValue[0], keyAndValue.length > 1 ? keyAndValue[1] : null);
  }
}

package thermotwin.analysis.internal.yaml;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import thermotwin.analysis.internal.Names;

/**
 * The first step of a path such as {@code channels[3].name}.
 *
 * @param index of the entry that it leads to
 * @param rest the path from there
 */
public record PathStep(int index, String rest) {
  private static final Pattern INDEX = Pattern.compile("(?s)\\[(\\d{1,6})]\\.?(.*)");

  public static Optional<PathStep> intoList(String path, int size) {
    Matcher step = INDEX.matcher(path);
    return step.matches() && Integer.parseInt(step.group(1)) < size
        ? Optional.of(new PathStep(Integer.parseInt(step.group(1)), step.group(2)))
        : Optional.empty();
  }

  /** A user's names may hold any character, so the longest one that fits is the step. */
  public static Optional<PathStep> among(String path, List<String> names) {
    String first = path.split("[.\\[]", 2)[0];
    return IntStream.range(0, names.size())
        .filter(i -> !names.get(i).isEmpty() && opens(path, names.get(i)))
        .mapToObj(i -> after(i, path, names.get(i)))
        .min(Comparator.comparingInt(step -> step.rest.length()))
        .or(
            () ->
                IntStream.range(0, names.size())
                    .filter(
                        i -> !first.isEmpty() && Names.fold(names.get(i)).equals(Names.fold(first)))
                    .mapToObj(i -> after(i, path, first))
                    .findFirst());
  }

  private static boolean opens(String path, String name) {
    return path.equals(name) || path.startsWith(name + ".") || path.startsWith(name + "[");
  }

  private static PathStep after(int index, String path, String name) {
    return new PathStep(index, path.substring(name.length()).replaceFirst("^\\.", ""));
  }
}

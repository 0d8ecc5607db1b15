package thermotwin.ui.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.finding.Value;
import thermotwin.analysis.input.InputError;

/** What a command prints under {@code --json} when it has no result. */
record ErrorDocument(Fault error) {
  /**
   * @param file with the line and key: the place in what was given
   * @param within the places in the files that this one leads to
   */
  record Fault(
      String code,
      String message,
      @Nullable String file,
      @Nullable Long line,
      @Nullable String key,
      List<Place> within,
      Map<String, Object> values) {}

  static ErrorDocument of(InputError error) {
    Place place = error.place();
    List<Place> places = error.places();
    return new ErrorDocument(
        new Fault(
            error.code(),
            error.text(),
            place.file(),
            place.line(),
            place.key(),
            places.subList(1, places.size()),
            plain(error.values())));
  }

  private static Map<String, Object> plain(Map<String, Value> values) {
    Map<String, Object> plain = new LinkedHashMap<>();
    values.forEach((name, value) -> plain.put(name, plain(value)));
    return plain;
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Figure figure) {
      return figure.number();
    } else if (value instanceof Value.Flag flag) {
      return flag.set();
    } else if (value instanceof Value.Items list) {
      return list.items().stream().map(ErrorDocument::plain).toList();
    } else if (value instanceof Value.Clause clause) {
      return plain(clause.message().values());
    }
    return ((Value.Text) value).text();
  }
}

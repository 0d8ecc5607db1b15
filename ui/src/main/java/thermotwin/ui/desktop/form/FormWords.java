package thermotwin.ui.desktop.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.finding.Vocabulary;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.yaml.PathStep;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;

/** Calls a plan's keys and a command's options what the forms call them. */
public final class FormWords implements Vocabulary {
  /** The budget's edits nest without end. */
  private static final int DEEPEST = 7;

  /** One of each key that a plan can have, the outermost first. Only read once it is made. */
  static final List<Draft> PLACES = places();

  /** For what is said of a whole plan. */
  public static final FormWords PLAN = new FormWords(null);

  /** The options that have a control. */
  private static final Map<String, String> OPTIONS =
      Map.of(
          "--date-order dmy", "“day first”",
          "--date-order mdy", "“month first”",
          "--date-order", "“Dates”",
          "--unit", "“Unit”",
          "--reference-channel", "“Reference channel”");

  /** Where a key is looked for first: a record's check names its own keys. */
  private final @Nullable Draft near;

  private FormWords(@Nullable Draft near) {
    this.near = near;
  }

  /** What is wrong with a place, to be shown beside it; empty if nothing is. */
  public static String problem(Draft place) {
    InputError error = place.problem().orElse(null);
    if (error == null) {
      return "";
    }
    String text = error.text(new FormWords(place));
    if (error.needsSubject() && error.place().key() == null) {
      text = (place.key().isEmpty() ? "This" : Captions.of(place)) + " " + text;
    }
    // A file's name keeps its letter case.
    boolean opensWithFile =
        error.place().key() == null
            && error.places().stream().anyMatch(each -> each.file() != null);
    return opensWithFile || text.isEmpty()
        ? text
        : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The same for a line that is far from the place, with the entry that it is in. */
  public static String problemWithEntry(Draft place) {
    StringBuilder entries = new StringBuilder();
    for (Draft at = place; at.parent().isPresent(); at = at.parent().get()) {
      if (at.parent().get() instanceof DraftList list) {
        String name = list.isNamed() ? list.nameOf(at) : "row " + (list.children().indexOf(at) + 1);
        entries.insert(0, name.isBlank() ? "" : name + ": ");
      }
    }
    return entries + problem(place);
  }

  /** With the place in the plan or the file that it is about, on a line of its own. */
  public static String of(Finding finding) {
    Place place = finding.place();
    String text = finding.text(PLAN);
    if (place.file() != null) {
      return text + "\nIn " + place.file() + (place.line() == null ? "" : ", line " + place.line());
    }
    return Optional.ofNullable(place.key())
        .flatMap(PLAN::trail)
        .map(Trail::text)
        .filter(captions -> !text.contains(captions))
        .map(captions -> text + "\nIn the plan: " + captions)
        .orElse(text);
  }

  @Override
  public String key(String path, @Nullable String value) {
    return trail(path)
        .map(
            trail ->
                "“"
                    + trail.text()
                    + (value == null ? "" : ": " + Captions.choice(trail.end(), value))
                    + "”")
        .orElseGet(() -> Vocabulary.FILES.key(path, value));
  }

  @Override
  public String subject(String path) {
    return trail(path).map(trail -> "“" + trail.text() + "”").or(() -> option(path)).orElse(path);
  }

  @Override
  public Optional<String> option(String option) {
    return Optional.ofNullable(OPTIONS.get(option));
  }

  /** The captions along a path, and the place that it ends at. */
  private record Trail(List<String> captions, Draft end) {
    String text() {
      return String.join(" › ", captions);
    }

    Trail then(String caption, Draft next) {
      return new Trail(Stream.concat(captions.stream(), Stream.of(caption)).toList(), next);
    }
  }

  private Optional<Trail> trail(String path) {
    List<Draft> starts = new ArrayList<>();
    for (Draft at = near; at != null; at = at.parent().orElse(null)) {
      if (at instanceof DraftGroup) {
        starts.addAll(at.children());
      }
    }
    starts.addAll(PLACES);
    return starts.stream()
        .flatMap(start -> follow(new Trail(List.of(), start), List.of(start), path).stream())
        .findFirst();
  }

  /** Empty unless every step is a key, an index, or the name of an entry. */
  private static Optional<Trail> follow(Trail above, List<Draft> fields, String path) {
    return PathStep.among(path, fields.stream().map(Draft::key).toList())
        .flatMap(
            step -> {
              Draft field = fields.get(step.index());
              return inside(above.then(Captions.of(field), field), step.rest());
            });
  }

  private static Optional<Trail> inside(Trail trail, String path) {
    if (path.isEmpty()) {
      return Optional.of(trail);
    }
    if (!(trail.end() instanceof DraftList list)) {
      return follow(trail, keysIn(trail.end()).toList(), path);
    }
    if (!list.isNamed()) {
      return PathStep.intoList(path, Integer.MAX_VALUE)
          .flatMap(
              step -> inside(trail.then("row " + (step.index() + 1), list.sample()), step.rest()));
    }
    // A name may have dots of its own.
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      Optional<Trail> below =
          inside(trail.then(path.substring(0, dot), list.sample()), path.substring(dot + 1));
      if (below.isPresent()) {
        return below;
      }
    }
    return Optional.of(trail.then(path, list.sample()));
  }

  private static List<Draft> places() {
    List<Draft> all = new ArrayList<>();
    List<Draft> level = List.of(Draft.of(Records.defaults(Plan.class)));
    for (int depth = 0; depth < DEEPEST; depth++) {
      level = level.stream().flatMap(FormWords::keysIn).toList();
      all.addAll(level);
    }
    return List.copyOf(all);
  }

  /** The keys of a group, of each of its kinds, or of a list's entries. */
  private static Stream<Draft> keysIn(Draft place) {
    if (place instanceof DraftList list) {
      return keysIn(list.sample());
    }
    return place instanceof DraftGroup group && !group.kinds().isEmpty()
        ? group.kinds().stream().flatMap(kind -> group.sample(kind).children().stream())
        : place.children().stream();
  }
}

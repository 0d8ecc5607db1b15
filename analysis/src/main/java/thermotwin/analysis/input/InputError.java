package thermotwin.analysis.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.finding.Place;
import thermotwin.analysis.finding.Value;
import thermotwin.analysis.finding.Vocabulary;

/**
 * What is wrong with the user's input, as data: a code, the place, and a {@link Message} with its
 * values. Whoever finds it says what it knows, and each caller adds the key or file around it:
 *
 * <pre>{@code
 * throw InputError.ofKey("k", "not-positive", "must be positive, not {value}", k).refusal();
 * // plan.yaml, line 12: certificates.reel.k must be positive, not -2
 * }</pre>
 */
public final class InputError {
  /** The code of an error that came as a sentence alone. */
  public static final String UNSPECIFIED = "bad-input";

  /** A record may also refuse a value with a sentence that opens with its key. */
  private static final Pattern OPENING_KEY =
      Pattern.compile("(?s)([a-z][\\w-]*+(?:\\.[\\w-]++|\\[\\d{1,6}])*+)(:?) (.*)");

  private final String code;
  private final List<Place> places;

  /** Whether the innermost key is the subject of the statement. */
  private final boolean predicate;

  private final Message statement;
  private final @Nullable Message advice;

  private InputError(
      String code,
      List<Place> places,
      boolean predicate,
      Message statement,
      @Nullable Message advice) {
    this.code = code;
    this.places = List.copyOf(places);
    this.predicate = predicate;
    this.statement = statement;
    this.advice = advice;
  }

  /**
   * One whose statement stands alone.
   *
   * @param code stable and in kebab case
   * @param template a {@link Message}'s, with neither an opening capital nor a full stop
   */
  public static InputError of(String code, String template, Object... values) {
    return of(code, Message.of(template, values));
  }

  public static InputError of(String code, Message statement) {
    return new InputError(code, List.of(Place.NONE), false, statement, null);
  }

  /**
   * One that is said of a key or an option, as in "must be positive".
   *
   * @param key its path from the record that is being checked; empty for that record or value
   */
  public static InputError ofKey(String key, String code, String template, Object... values) {
    return new InputError(code, List.of(Place.NONE), true, Message.of(template, values), null)
        .under(key);
  }

  /** The error that a fault carries, or else one of its message. */
  public static InputError from(Throwable fault) {
    if (fault instanceof InputException input) {
      return input.error();
    }
    return fault instanceof Refusal refusal
        ? refusal.error
        : of(UNSPECIFIED, Message.verbatim(String.valueOf(fault.getMessage())));
  }

  /**
   * As {@link #from}, for a record's check. A bare sentence is placed at the key that opens it.
   *
   * @param keys the record's own
   */
  public static InputError from(Throwable fault, List<String> keys) {
    InputError error = from(fault);
    Matcher opening = OPENING_KEY.matcher(error.statement.text());
    if (!error.code.equals(UNSPECIFIED)
        || !error.places.equals(List.of(Place.NONE))
        || !opening.matches()
        || !keys.contains(opening.group(1).split("[.\\[]", 2)[0])) {
      return error;
    }
    return new InputError(
        UNSPECIFIED,
        List.of(Place.ofKey(opening.group(1))),
        opening.group(2).isEmpty(),
        Message.verbatim(opening.group(3)),
        null);
  }

  /** With what to do about it. A front leaves out advice about an option that it lacks. */
  public InputError advising(String template, Object... values) {
    return new InputError(code, places, predicate, statement, Message.of(template, values));
  }

  /** As found below this key or option, or in the file that it names. */
  public InputError under(String key) {
    if (key.isEmpty()) {
      return this;
    }
    String inner = place().key();
    return place().file() != null
        ? placed(Place.ofKey(key), 0)
        : placed(
            Place.ofKey(inner == null ? key : key + (inner.startsWith("[") ? "" : ".") + inner), 1);
  }

  /** As found in a file, or in whatever else the user knows by this name. */
  public InputError in(Object file) {
    return inFile(file, null);
  }

  /** As found at a line, counted from 1. */
  public InputError in(Object file, long line) {
    return inFile(file, line);
  }

  /** With another place instead of {@link #place}. */
  public InputError at(Place other) {
    return placed(other, 1);
  }

  private InputError inFile(Object file, @Nullable Long line) {
    return place().file() != null
        ? placed(new Place(file.toString(), line, null), 0)
        : at(new Place(file.toString(), line, place().key()));
  }

  private InputError placed(Place outermost, int replaced) {
    List<Place> all = new ArrayList<>(List.of(outermost));
    all.addAll(places.subList(replaced, places.size()));
    return new InputError(code, all, predicate, statement, advice);
  }

  /** To throw. */
  public InputException exception() {
    return new InputException(this, null);
  }

  public InputException exception(Throwable cause) {
    return new InputException(this, cause);
  }

  /** To throw from a constructor, whose callers expect this kind of exception. */
  public IllegalArgumentException refusal() {
    return new Refusal(this);
  }

  public String code() {
    return code;
  }

  /** The place in what the user gave first, such as the plan. */
  public Place place() {
    return places.get(0);
  }

  /** That place, and then the one in each file that it leads to. */
  public List<Place> places() {
    return places;
  }

  /** Of the statement and the advice. */
  public Map<String, Value> values() {
    Map<String, Value> all = new LinkedHashMap<>(statement.values());
    if (advice != null) {
      all.putAll(advice.values());
    }
    return Collections.unmodifiableMap(all);
  }

  /** Whether it is said of the key at {@link #place}, so that it needs that key as its subject. */
  public boolean needsSubject() {
    return predicate && places.size() == 1;
  }

  /** For someone who edits files and types commands. */
  public String text() {
    return text(Vocabulary.FILES);
  }

  public String text(Vocabulary vocabulary) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (place.file() != null) {
        text.append(place.file()).append(place.line() == null ? "" : ", line " + place.line());
        text.append(": ");
      }
      if (place.key() != null) {
        text.append(vocabulary.subject(place.key()));
        text.append(predicate && i == places.size() - 1 ? " " : ": ");
      }
    }
    text.append(statement.text(vocabulary));
    if (advice != null
        && advice.options().stream().allMatch(option -> vocabulary.option(option).isPresent())) {
      text.append("; ").append(advice.text(vocabulary));
    }
    return text.toString();
  }

  /** For a finding or another error to quote. */
  public Message message() {
    Message said =
        advice == null ? statement : Message.of("{statement}; {advice}", statement, advice);
    return places.equals(List.of(Place.NONE)) ? said : Message.verbatim(text());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof InputError that
        && code.equals(that.code)
        && places.equals(that.places)
        && predicate == that.predicate
        && statement.equals(that.statement)
        && Objects.equals(advice, that.advice);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, places, predicate, statement, advice);
  }

  @Override
  public String toString() {
    return text();
  }

  private static final class Refusal extends IllegalArgumentException {
    private final transient InputError error;

    Refusal(InputError error) {
      super(error.text());
      this.error = error;
    }
  }
}

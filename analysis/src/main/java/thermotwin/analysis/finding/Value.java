package thermotwin.analysis.finding;

import java.util.Collection;
import java.util.List;

/** One value of a message. */
public sealed interface Value {
  /** A temperature or difference is in the plan's unit, and a time in seconds. */
  record Figure(double number) implements Value {}

  /** A name, a date, or other text. */
  record Text(String text) implements Value {}

  /** Whether an optional clause applies. */
  record Flag(boolean set) implements Value {}

  /** Several values, such as sensors' names. */
  record Items(List<Value> items) implements Value {
    public Items {
      items = List.copyOf(items);
    }
  }

  /** A part of a sentence with values of its own. */
  record Clause(Message message) implements Value {}

  /** As {@link Message#of} takes it. */
  static Value of(Object value) {
    if (value instanceof Value given) {
      return given;
    } else if (value instanceof Number number) {
      return new Figure(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      return new Flag(flag);
    } else if (value instanceof Message message) {
      return new Clause(message);
    } else if (value instanceof Collection<?> items) {
      return new Items(items.stream().map(Value::of).toList());
    }
    return new Text(value.toString());
  }
}

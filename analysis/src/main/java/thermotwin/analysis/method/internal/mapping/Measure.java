package thermotwin.analysis.method.internal.mapping;

import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.Humidity;
import thermotwin.analysis.method.internal.SensorFaults;
import thermotwin.analysis.plan.Band;

/** What a mapping holds to a range. Each has its own requirements, and codes for its findings. */
enum Measure {
  TEMPERATURE(
      "",
      Criterion.limit("in-band", "Every sensor within the range, but for declared tests"),
      SensorFaults.WORKING),
  HUMIDITY(
      "humidity-",
      Humidity.IN_RANGE,
      Criterion.of("humidity-sensors-working", "The humidity sensors work throughout"));

  private final String prefix;
  private final Criterion inRange;
  private final Criterion working;

  Measure(String prefix, Criterion inRange, Criterion working) {
    this.prefix = prefix;
    this.inRange = inRange;
    this.working = working;
  }

  Criterion inRange() {
    return inRange;
  }

  Criterion working() {
    return working;
  }

  String code(String name) {
    return prefix + name;
  }

  Message range(Band range) {
    return Message.of(
        this == TEMPERATURE ? "{low} to {high:temperature}" : "{low} to {high} %RH",
        range.low(),
        range.high());
  }

  Message reading(double value) {
    return Message.of(this == TEMPERATURE ? "{value:temperature 2}" : "{value:fixed 1} %RH", value);
  }

  Message difference(double value) {
    return Message.of(this == TEMPERATURE ? "{value:difference 2}" : "{value:fixed 1} %RH", value);
  }

  /** With enough digits to show that it is outside. */
  Message beyond(double value, Band range) {
    double limit = range.limit(range.sideOf(value));
    return this == TEMPERATURE
        ? Message.of("{value:beyond limit}{limit:hidden}", value, limit)
        : Message.of("{value} %RH", Numbers.beyond(value, limit));
  }
}

package thermotwin.analysis.method.internal.mapping;

import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.Humidity;
import thermotwin.analysis.method.internal.SensorFaults;
import thermotwin.analysis.plan.Band;

/** What a mapping holds to a range. Each has its own requirements, and codes for its findings. */
enum MappedQuantity {
  TEMPERATURE,
  HUMIDITY;

  private static final Criterion IN_RANGE =
      Criterion.limit("in-band", "Every sensor within the range, but for declared tests");
  private static final Criterion HYGROMETERS_WORK =
      Criterion.of("humidity-sensors-working", "The humidity sensors work throughout");

  Criterion inRange() {
    return this == TEMPERATURE ? IN_RANGE : Humidity.IN_RANGE;
  }

  Criterion working() {
    return this == TEMPERATURE ? SensorFaults.WORKING : HYGROMETERS_WORK;
  }

  String code(String name) {
    return this == TEMPERATURE ? name : "humidity-" + name;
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

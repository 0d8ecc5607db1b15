package thermotwin.instruments.internal.keithley.driver;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What differs between the two Keithley families. Buffer places count from 0. */
interface KeithleyDialect {
  /** {@code text} is the value as it was sent, without its unit. */
  record Reading(String text, long stampMs, int channel) {}

  /** A positive reading as the family writes it. */
  String example();

  /** The most readings that the driver asks the buffer to hold. */
  int bufferReadings();

  /** Refuses a unit that is set to another command set. */
  default void checkLanguage() {}

  void configure(int bufferReadings);

  /** The model of the card in each slot. */
  String cards();

  /** Describes the settings that give a record its meaning, and refuses any that did not take. */
  List<String> readBack();

  /** How many readings the buffer holds, whoever filled it. */
  long held();

  /** As {@link #held}, asked twice; empty if the unit cannot tell. */
  OptionalLong surelyHeld();

  /** The newest readings in the buffer that are in one of the sensors' units, by channel. */
  Map<Integer, Double> newest();

  /** The newest whole scan, stamped from the start; empty where {@link #mayOverwrite} is false. */
  default Optional<List<Reading>> fetch() {
    return Optional.empty();
  }

  /** Whether the manuals leave open that each scan overwrites the one before. */
  default boolean mayOverwrite() {
    return false;
  }

  /** Starts the scan. */
  void initiate();

  /** Chooses every useful field for {@link #records}, and names them. */
  String chooseFields();

  /** The reply that holds {@code count} records of any kind. */
  String records(long place, int count);

  LocalDateTime clock();

  /** The stamp that a scan's first reading will have, to a few seconds, if it starts now. */
  OptionalLong firstStampMs(@Nullable LocalDateTime clock);

  boolean scanning();

  /** Where the next reading will go, in a buffer of so many readings. */
  long writePosition(int capacity);

  /** Exactly {@code count} readings. */
  List<Reading> read(int place, int count);

  /** The time from one stamp to another. */
  long elapsedMs(long fromStampMs, long toStampMs);
}

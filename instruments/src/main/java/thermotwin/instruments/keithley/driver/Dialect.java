package thermotwin.instruments.keithley.driver;

import java.time.LocalDateTime;
import java.util.List;

/** What differs between the two Keithley families. Buffer places count from 0. */
interface Dialect {
  record Reading(double value, long stampMs, int channel) {}

  /** The most readings that the driver asks the buffer to hold. */
  int bufferReadings();

  /** Refuses a unit that is set to another command set. */
  default void checkLanguage() {}

  void configure(int bufferReadings);

  /** The model of the card in each slot. */
  String cards();

  LocalDateTime clock();

  boolean scanning();

  /** Where the next reading will go. */
  long writePosition();

  /** Exactly {@code count} readings. */
  List<Reading> read(int place, int count);

  /** The time from one stamp to another. */
  long elapsedMs(long fromStampMs, long toStampMs);
}

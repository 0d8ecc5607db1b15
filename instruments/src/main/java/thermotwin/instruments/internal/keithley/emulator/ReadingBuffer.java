package thermotwin.instruments.internal.keithley.emulator;

import java.util.ArrayList;
import java.util.List;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;

/** A Keithley reading buffer: a ring whose readings are addressed by place and stay when read. */
final class ReadingBuffer {
  private final List<Reading> places = new ArrayList<>();
  private int capacity;
  private long stored;
  private long fetched;
  private double firstTimeS;

  ReadingBuffer(int capacity) {
    this.capacity = capacity;
  }

  /** Stores a reading, over the oldest if the buffer is full. */
  void add(Reading reading) {
    if (stored == 0) {
      firstTimeS = reading.timeS();
    }
    if (full()) {
      places.set(next(), reading);
    } else {
      places.add(reading);
    }
    stored++;
  }

  void clear() {
    places.clear();
    stored = 0;
    fetched = 0;
  }

  void resize(int readings) {
    clear();
    capacity = readings;
  }

  int capacity() {
    return capacity;
  }

  int size() {
    return places.size();
  }

  boolean full() {
    return places.size() == capacity;
  }

  /** Where the next reading will go, from 0. */
  int next() {
    return (int) (stored % capacity);
  }

  int oldest() {
    return full() ? next() : 0;
  }

  /** The place of the latest reading; -1 if there is none. */
  int newest() {
    return stored == 0 ? -1 : (int) ((stored - 1) % capacity);
  }

  /** When the first reading since the buffer was cleared was taken. */
  double firstTimeS() {
    return firstTimeS;
  }

  /** How many readings were stored before the one in this place. */
  long numberAt(int place) {
    return stored - 1 - Math.floorMod(newest() - place, capacity);
  }

  Reading at(int place) {
    return places.get(place);
  }

  /** As {@link #at}, and notes that a client has had it. */
  Reading fetch(int place) {
    fetched = Math.max(fetched, numberAt(place) + 1);
    return at(place);
  }

  /** A client asks how far the buffer has filled. */
  void poll(Scanner scanner, String query) {
    scanner.poll(query, stored - scanner.readingsInSweep() > fetched);
  }
}

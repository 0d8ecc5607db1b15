package thermotwin.instruments.emulator.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.emulator.Pace;

/**
 * The one clock of a bench. It takes every logger's readings in order of time as it moves, so what
 * is read does not depend on how far it moves at once. Only {@link #nowS} and {@link #pace} may be
 * called from another thread.
 */
public final class BenchClock {
  /** How far an on-demand clock moves for a client that polls with no scan running. */
  private static final double IDLE_POLL_S = 10;

  /** The longest step without a look at the wall clock. */
  private static final double STRIDE_S = 30;

  /** After this much work the clock falls behind rather than keep clients waiting. */
  private static final long WORK_LIMIT_NS = 20_000_000;

  /** The same for a poll on demand, whose sweep may be days away. */
  private static final long POLL_LIMIT_NS = 500_000_000;

  /** How long a fast clock waits for a client that has stopped asking. */
  private static final long APPOINTMENT_NS = 3_000_000_000L;

  private record Appointment(double timeS, long madeNs) {}

  private final LongSupplier wallNs;
  private final LocalDateTime calendarAtZero;
  private final List<Sampler> scanners = new ArrayList<>();
  private final List<DoubleConsumer> advanceListeners = new ArrayList<>();
  private volatile Pace pace;
  private volatile double nowS;
  private boolean released;
  private boolean scanned;
  private long anchorNs;
  private double anchorS;
  private final Map<Object, Appointment> appointments = new HashMap<>();

  public BenchClock(Pace pace, LocalDateTime calendarAtZero, LongSupplier wallNs) {
    this.pace = pace;
    this.calendarAtZero = calendarAtZero;
    this.wallNs = wallNs;
  }

  public double nowS() {
    return nowS;
  }

  public Pace pace() {
    return pace;
  }

  public void setPace(Pace pace) {
    catchUp();
    this.pace = pace;
    anchor();
  }

  public void onAdvance(DoubleConsumer listener) {
    advanceListeners.add(listener);
  }

  /** Brings a free-running clock up to the wall clock. */
  public void catchUp() {
    if (released
        && pace.mode() == Pace.Mode.FREE
        && !advanceTo(Math.min(wallLimitS(), nextAppointmentS()), WORK_LIMIT_NS)) {
      anchor();
    }
  }

  /**
   * A client will read a logger that has no memory at this time. A clock that runs faster than the
   * wall's waits there for it, since a moment's delay would otherwise cost many scans.
   */
  void expect(Object logger, double timeS) {
    appointments.put(logger, new Appointment(timeS, wallNs.getAsLong()));
    poll(timeS);
  }

  boolean expects(Object logger) {
    Appointment last = appointments.get(logger);
    return last != null && wallNs.getAsLong() - last.madeNs() < APPOINTMENT_NS;
  }

  private double nextAppointmentS() {
    double timeS = Double.POSITIVE_INFINITY;
    for (Appointment each : appointments.values()) {
      if (pace.speed() > 1 && wallNs.getAsLong() - each.madeNs() < APPOINTMENT_NS) {
        timeS = Math.min(timeS, each.timeS());
      }
    }
    return timeS;
  }

  /** Moves the clock at any pace. */
  public void advance(double seconds) {
    advanceTo(nowS + seconds, Long.MAX_VALUE);
    anchor();
  }

  /** Lets the clock leave 0. */
  public void release() {
    if (!released) {
      released = true;
      anchor();
    }
  }

  /** A client takes single readings with no scan running, and expects them to change. */
  public void idlePoll() {
    if (released
        && pace.mode() == Pace.Mode.ON_DEMAND
        && scanners.stream().noneMatch(Sampler::running)) {
      advance(IDLE_POLL_S);
    }
  }

  LocalDateTime calendarAtZero() {
    return calendarAtZero;
  }

  public void add(Sampler scanner) {
    scanners.add(scanner);
  }

  public void scanStarts() {
    if (!scanned) {
      scanned = true;
      released = true;
      anchor();
    }
  }

  /** A client polls for something that happens at this time. */
  public void poll(double timeS) {
    if (pace.mode() != Pace.Mode.PAUSED && mayJumpTo(timeS)) {
      advanceTo(timeS, pace.mode() == Pace.Mode.LOCK_STEP ? Long.MAX_VALUE : POLL_LIMIT_NS);
    }
  }

  /** A client's query is held up until this time. */
  void await(double timeS) {
    if (mayJumpTo(timeS)) {
      advanceTo(timeS, WORK_LIMIT_NS);
    }
  }

  private boolean mayJumpTo(double timeS) {
    return pace.mode() != Pace.Mode.FREE
        && Double.isFinite(timeS)
        && (Double.isInfinite(pace.speed()) || timeS <= wallLimitS());
  }

  private double wallLimitS() {
    return anchorS + (wallNs.getAsLong() - anchorNs) * 1e-9 * pace.speed();
  }

  private void anchor() {
    anchorNs = wallNs.getAsLong();
    anchorS = nowS;
  }

  private boolean advanceTo(double targetS, long limitNs) {
    long startNs = wallNs.getAsLong();
    while (nowS < targetS) {
      double stopS = Math.min(targetS, nowS + STRIDE_S);
      for (Sampler due = dueBy(stopS); due != null; due = dueBy(stopS)) {
        nowS = Math.max(nowS, due.nextReadingS());
        due.takeReading();
      }
      nowS = stopS;
      advanceListeners.forEach(listener -> listener.accept(stopS));
      if (nowS < targetS && wallNs.getAsLong() - startNs > limitNs) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Sampler dueBy(double timeS) {
    Sampler first = null;
    for (Sampler scanner : scanners) {
      if (scanner.nextReadingS() <= timeS
          && (first == null || scanner.nextReadingS() < first.nextReadingS())) {
        first = scanner;
      }
    }
    return first;
  }
}

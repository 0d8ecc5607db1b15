package thermotwin.instruments.emulator.internal;

/** Something that takes readings as the bench clock passes their times. */
public interface Sampler {
  /** Infinite if none is due. */
  double nextReadingS();

  void takeReading();

  /** Whether it has readings still to take. */
  boolean running();
}

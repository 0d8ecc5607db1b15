package thermotwin.instruments.internal.driver;

import java.util.List;

/** A unit that measures all the time, as someone else set it up. Nothing here changes it. */
public interface Recorder {
  /**
   * Compares its set-up with what is to be read.
   *
   * @throws thermotwin.instruments.transport.InstrumentException if a channel is missing, or is set
   *     for another sensor
   */
  void checkSetUp();

  /** How the wanted channels are set up, a phrase each. */
  List<String> inventory();

  /** The latest values in ascending order of channel, in °C or volts; NaN where it has none. */
  double[] read();
}

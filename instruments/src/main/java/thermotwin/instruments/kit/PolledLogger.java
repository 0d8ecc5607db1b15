package thermotwin.instruments.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import thermotwin.instruments.transport.Identity;

/**
 * A logger that answers one line to each line, has no memory, and is set up at its own panel. A jar
 * names its class in {@code META-INF/services/thermotwin.instruments.kit.PolledLogger}.
 *
 * <p>Thermotwin does the rest: sockets and serial ports, timing, reconnecting, gaps, the transcript
 * and {@code doctor}. One instance serves every unit, on several threads, so it keeps no state.
 */
public interface PolledLogger {
  /** The client's end of the link. */
  interface Line {
    /** Sends a command and gives the reply, both without terminator. */
    String ask(String query);
  }

  /** The instrument's end of the link. */
  interface Responder {
    /** The reply to a command, both without terminator; empty if the unit says nothing. */
    Optional<String> answer(String command);
  }

  /**
   * The name for {@code --logger} and a plan's {@code model}: small letters, digits and hyphens.
   */
  String model();

  /** The TCP port on which the real unit listens. */
  int port();

  /** What ends a command and a reply. */
  default String terminator() {
    return "\r\n";
  }

  /** Asks who is there, changing nothing; empty if the reply is not this model's. */
  Optional<Identity> identify(Line line);

  /**
   * Reads the latest temperatures (°C) of these channels, in this order. An open, overloaded or
   * unused channel is NaN.
   *
   * @throws IllegalArgumentException if a reply makes no sense; the link is opened afresh, and the
   *     logger asked again
   * @throws thermotwin.instruments.transport.InstrumentException to end the run, with the reason
   */
  double[] readCelsius(Line line, List<Integer> channels);

  /**
   * Makes one emulated unit, whose identity must have {@code SIM} in its firmware field.
   *
   * @param celsiusOf what a channel reads at this moment; NaN if it is open, overloaded or unused
   */
  Responder emulator(IntToDoubleFunction celsiusOf);
}

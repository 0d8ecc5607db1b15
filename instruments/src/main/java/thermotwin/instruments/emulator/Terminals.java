package thermotwin.instruments.emulator;

/**
 * What is wired to a logger's inputs. Times are seconds on the bench clock and never decrease;
 * {@code cycles} is the integration time in cycles of 50 Hz mains.
 */
public interface Terminals {
  /** The voltage (V) across a channel; NaN for an open circuit. */
  double volts(int channel, double timeS, double cycles);

  /** The resistance (Ω) as measured with 2, 3 or 4 wires; NaN for an open circuit. */
  double ohms(int channel, int wires, double timeS, double cycles);

  /** What the logger's own sensor reads at the terminal block of this channel. */
  double junctionCelsius(int channel, double timeS);
}

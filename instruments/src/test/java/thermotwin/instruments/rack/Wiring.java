package thermotwin.instruments.rack;

import thermotwin.instruments.emulator.Terminals;

/**
 * Terminals with values typed in from the published tables. Every channel's junction is at 25 °C.
 *
 * <p>101: type K at 100 °C. 102: type K at 500 °C. 103: a Pt100 at 100 °C with 0.5 Ω a lead. 104:
 * open. Others: 1 mV, rising by 1 µV a second, so that a reading tells when it was taken.
 */
class Wiring implements Terminals {
  // NIST Monograph 175, type K: 1.000 mV at 25 °C, 4.096 mV at 100 °C, 20.644 mV at 500 °C.
  @Override
  public double volts(int channel, double timeS, double cycles) {
    return switch (channel) {
      case 101 -> 4.096e-3 - 1.000e-3;
      case 102 -> 20.644e-3 - 1.000e-3;
      case 104 -> Double.NaN;
      default -> 1e-3 + 1e-6 * timeS;
    };
  }

  // IEC 60751: 138.51 Ω at 100 °C.
  @Override
  public double ohms(int channel, int wires, double timeS, double cycles) {
    return channel == 103 ? 138.51 + (wires == 2 ? 1 : 0) : Double.NaN;
  }

  @Override
  public double junctionCelsius(int channel, double timeS) {
    return 25;
  }
}

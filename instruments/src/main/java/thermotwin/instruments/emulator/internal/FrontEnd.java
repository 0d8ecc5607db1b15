package thermotwin.instruments.emulator.internal;

/**
 * The timing and resolution of a logger model.
 *
 * @param switchingS the time to change channel and settle
 * @param significantDigits how many digits of a reading are sent
 * @param temperatureDecimals the most decimals that a temperature is given
 * @param leastChannels in a scan list; a driver fills a shorter one with channels that it ignores
 */
public record FrontEnd(
    double switchingS, int significantDigits, int temperatureDecimals, int leastChannels) {
  public FrontEnd(double switchingS, int significantDigits, int temperatureDecimals) {
    this(switchingS, significantDigits, temperatureDecimals, 1);
  }
}

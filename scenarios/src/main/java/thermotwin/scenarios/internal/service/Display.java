package thermotwin.scenarios.internal.service;

import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.yaml.Scalars;
import thermotwin.analysis.report.internal.Renderer;
import thermotwin.instruments.transport.internal.Address;

/**
 * Writes values as reports and files do, so that a screen or a terminal never differs from them.
 */
public final class Display {
  private Display() {}

  public static String fixed(double value, int decimals) {
    return Numbers.fixed(value, decimals);
  }

  /** With a plus sign on what rounds to more than zero. */
  public static String signed(double value, int decimals) {
    return Numbers.signed(value, decimals);
  }

  public static String significant(double value, int digits) {
    return Numbers.significant(value, digits);
  }

  /** As someone would have typed it: 495, 0.25. */
  public static String plain(double value) {
    return Numbers.plain(value);
  }

  /** Such as "2 h 05 min". */
  public static String duration(double seconds) {
    return Numbers.duration(seconds);
  }

  /** Elapsed time as h:mm:ss. */
  public static String clock(double seconds) {
    return Numbers.clock(seconds);
  }

  public static String spelling(Enum<?> constant) {
    return Scalars.spelling(constant);
  }

  /** As part of an address, where IPv6 needs brackets. */
  public static String host(String name) {
    return Address.bracketed(name);
  }

  /** Loads what the first report needs, while there is something else to wait for. */
  public static void warmUp() {
    Renderer.warmUp();
  }
}

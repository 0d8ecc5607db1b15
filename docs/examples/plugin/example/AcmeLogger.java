package example;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.instruments.kit.PolledLogger;
import thermotwin.instruments.transport.Identity;

/**
 * An imaginary logger. {@code WHO} gives {@code ACME T20 SERIAL FIRMWARE}, and {@code GET 101} gives
 * {@code 101 +0495.02 C}, or {@code 101 OPEN}. The unit, C or F, is chosen at its panel.
 */
public final class AcmeLogger implements PolledLogger {
  private static final Pattern WHO = Pattern.compile("ACME T20 (\\S+) (\\S+)");

  /** The width is fixed, so a reply that lost a digit is refused and asked for again. */
  private static final Pattern READING =
      Pattern.compile("(\\d+) (?:OPEN|([+-]\\d{4}\\.\\d{2}) ([CF]))");

  @Override
  public String model() {
    return "acme-t20";
  }

  @Override
  public int port() {
    return 7020;
  }

  @Override
  public Optional<Identity> identify(Line line) {
    Matcher reply = WHO.matcher(line.ask("WHO"));
    return reply.matches()
        ? Optional.of(new Identity("Acme", "T20", reply.group(1), reply.group(2)))
        : Optional.empty();
  }

  @Override
  public double[] readCelsius(Line line, List<Integer> channels) {
    return channels.stream().mapToDouble(channel -> read(line, channel)).toArray();
  }

  private static double read(Line line, int channel) {
    Matcher reply = READING.matcher(line.ask("GET " + channel));
    if (!reply.matches() || Integer.parseInt(reply.group(1)) != channel) {
      throw new IllegalArgumentException("not a reading of channel " + channel);
    }
    if (reply.group(2) == null) {
      return Double.NaN;
    }
    double value = Double.parseDouble(reply.group(2));
    return reply.group(3).equals("F") ? (value - 32) / 1.8 : value;
  }

  @Override
  public Responder emulator(IntToDoubleFunction celsiusOf) {
    return command -> {
      if (command.equals("WHO")) {
        return Optional.of("ACME T20 0001 1.0-SIM");
      }
      if (!command.matches("GET \\d{1,4}")) {
        return Optional.of("ERROR");
      }
      int channel = Integer.parseInt(command.substring("GET ".length()));
      double celsius = celsiusOf.applyAsDouble(channel);
      return Optional.of(
          Double.isNaN(celsius)
              ? channel + " OPEN"
              : String.format(Locale.ROOT, "%d %+08.2f C", channel, celsius));
    };
  }
}

package thermotwin.instruments.rack;

import java.util.EnumMap;
import java.util.Map;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.internal.Choices;

/**
 * What goes wrong with an instrument's replies. The same seed and the same replies give the same
 * faults.
 *
 * @param chances the probability, for each reply, of each kind of fault
 * @param delayMs how long a delayed reply is held back
 */
public record LinkFaults(long seed, Map<Kind, Double> chances, long delayMs) {
  private static final long DEFAULT_DELAY_MS = 2000;

  public static final LinkFaults NONE = new LinkFaults(0, Map.of(), DEFAULT_DELAY_MS);

  /** The kinds of fault. */
  public enum Kind {
    /** The reply comes late, and later ones queue behind it. */
    DELAY,
    /** The reply comes in pieces. */
    SPLIT,
    /** Line noise comes before the reply, or overwrites part of it. */
    GARBAGE,
    /** The connection drops part of the way through the reply. */
    DISCONNECT,
    /** The instrument loses power instead of replying. */
    REBOOT,
    /** One byte of the reply is lost. */
    LOST_BYTE,
    /** The whole reply is lost, and the connection stays. */
    SILENCE,
    /** After the reply a logger keeps no more readings, until its scan is started again. */
    STALL,
    /** After the reply the instrument is reset, as if by another program. */
    RESET
  }

  public LinkFaults {
    chances = Map.copyOf(chances);
    if (!chances.values().stream().allMatch(chance -> chance >= 0)
        || chances.values().stream().mapToDouble(chance -> chance).sum() > 1 + 1e-9) {
      throw InputError.of("out-of-range", "the chances of link faults must be from 0 to 1 in all")
          .refusal();
    }
    if (delayMs < 1) {
      throw InputError.of("out-of-range", "a delay must be at least 1 ms, not {delay_ms}", delayMs)
          .refusal();
    }
  }

  /**
   * Reads a list such as {@code split=0.1,disconnect=0.01,delay=0.02,delay-ms=500}.
   *
   * @throws InputException if it is not such a list
   */
  public static LinkFaults parse(String list, long seed) {
    Map<Kind, Double> chances = new EnumMap<>(Kind.class);
    long delayMs = DEFAULT_DELAY_MS;
    try {
      for (String entry : list.split(",", -1)) {
        String[] parts = entry.strip().split("=", 2);
        String value = parts.length > 1 ? parts[1] : "";
        if (parts[0].equals("delay-ms")) {
          delayMs = Long.parseLong(value);
        } else {
          chances.put(Choices.named("link fault", Kind.values(), parts[0]), Double.valueOf(value));
        }
      }
      return new LinkFaults(seed, chances, delayMs);
    } catch (NumberFormatException e) {
      throw InputError.of(
              "usage", "link faults are written like split=0.1,garbage=0.01, not {list}", list)
          .exception(e);
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).in(list).exception(e);
    }
  }
}

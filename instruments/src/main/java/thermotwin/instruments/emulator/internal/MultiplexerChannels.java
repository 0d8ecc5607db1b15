package thermotwin.instruments.emulator.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import thermotwin.instruments.internal.scpi.Argument;
import thermotwin.instruments.internal.scpi.Call;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Syntax;

/**
 * The channels of a logger whose slots hold the usual multiplexer: x01 to x20 for any sensor, x21
 * and x22 for current, and x11 to x20 doubling as the sense pairs of x01 to x10.
 */
public final class MultiplexerChannels {
  private static final int SENSE_OFFSET = 10;
  private static final int LAST_SENSOR = 20;
  private static final int LAST = 22;

  /** What differs between models. */
  public interface Rules {
    /** A channel as {@code *RST} leaves it. */
    ChannelSettings defaults(int channel);

    /** The channels that a command without a list applies to. */
    List<Integer> implied();

    /** Runs before a setting changes, and may refuse. */
    void beforeChange();

    default ScpiError noSuchChannel(boolean slotExists) {
      return ScpiError.OUT_OF_RANGE;
    }

    default ScpiError wrongFunction() {
      return ScpiError.CONFLICT;
    }

    default ScpiError sensePair() {
      return ScpiError.CONFLICT;
    }
  }

  private final CommandTable commands;
  private final Rules rules;
  private final int slots;
  private final NavigableMap<Integer, ChannelSettings> settings = new TreeMap<>();

  /** Front-panel inputs have numbers below 100. */
  public MultiplexerChannels(
      CommandTable commands, Rules rules, int slots, List<Integer> frontInputs) {
    this.commands = commands;
    this.rules = rules;
    this.slots = slots;
    frontInputs.forEach(this::reset);
    for (int slot = 1; slot <= slots; slot++) {
      IntStream.rangeClosed(100 * slot + 1, 100 * slot + LAST).forEach(this::reset);
    }
    commands.onReset(() -> List.copyOf(settings.keySet()).forEach(this::reset));
  }

  public ChannelSettings get(int channel) {
    ChannelSettings found = settings.get(channel);
    if (found == null) {
      throw rules.noSuchChannel(channel >= 100 && channel / 100 <= slots).exception();
    }
    return found;
  }

  public ChannelSettings reset(int channel) {
    ChannelSettings fresh = rules.defaults(channel);
    if (channel % 100 > LAST_SENSOR) {
      fresh.quantity = MeasurementFunction.DC_AMPERES;
    }
    settings.put(channel, fresh);
    return fresh;
  }

  /** The call's channels in the order written, each range ascending and each channel once. */
  public List<Integer> listed(Call call) {
    Set<Integer> channels = new LinkedHashSet<>();
    for (Argument.Span span : call.channelList().spans()) {
      int low = get(Math.min(span.first(), span.last())).channel;
      int high = get(Math.max(span.first(), span.last())).channel;
      for (int channel : settings.subMap(low, true, high, true).keySet()) {
        // A range that runs on into the next slot passes over the current inputs.
        if (channel % 100 <= LAST_SENSOR || channel / 100 == high / 100 || channel == low) {
          channels.add(channel);
        }
      }
    }
    return List.copyOf(channels);
  }

  /** The one channel of a call that takes no more. */
  public int single(Call call) {
    List<Integer> listed = listed(call);
    if (listed.size() != 1) {
      throw (listed.isEmpty() ? ScpiError.MISSING : ScpiError.TOO_MUCH_DATA).exception();
    }
    return listed.get(0);
  }

  /** The call's channels, or the implied ones if it has no list. */
  public List<Integer> addressed(Call call) {
    return call.hasChannelList() ? listed(call) : rules.implied();
  }

  /** Refuses a kind of temperature sensor that one of the channels cannot take. */
  public void requireCapable(List<Integer> channels, ChannelSettings.Transducer kind) {
    requireCapable(
        channels, MeasurementFunction.TEMPERATURE, kind == ChannelSettings.Transducer.PRT_4_WIRE);
  }

  /** Refuses a function that the wiring of one of the channels does not allow. */
  public void requireCapable(List<Integer> channels, MeasurementFunction quantity) {
    requireCapable(channels, quantity, quantity == MeasurementFunction.FOUR_WIRE_OHMS);
  }

  private void requireCapable(
      List<Integer> channels, MeasurementFunction quantity, boolean fourWires) {
    for (int channel : channels) {
      if (channel > 100 && quantity.isCurrent() != (channel % 100 > LAST_SENSOR)) {
        throw rules.wrongFunction().exception();
      }
      if (channel % 100 > SENSE_OFFSET && fourWires) {
        throw rules.sensePair().exception();
      }
    }
  }

  /** Refuses a scan list that holds the sense pair of a four-wire channel. */
  public void requireUnpaired(List<Integer> channels) {
    if (channels.stream().anyMatch(this::isSensePair)) {
      throw rules.sensePair().exception();
    }
  }

  private boolean isSensePair(int channel) {
    int place = channel % 100;
    return place > SENSE_OFFSET && place <= LAST_SENSOR && get(channel - SENSE_OFFSET).paired();
  }

  public Sweep sweep(FrontEnd frontEnd, List<Integer> channels) {
    return new Sweep(frontEnd, channels.stream().map(channel -> get(channel).setup()).toList());
  }

  /** Adds a command that sets a value on channels, and the query that lists their values. */
  public <T> void setting(
      String header,
      Syntax<T> syntax,
      Function<ChannelSettings, T> get,
      BiConsumer<ChannelSettings, T> set) {
    setting(header, syntax, get, set, (channels, value) -> {});
  }

  /** As the other {@code setting}, with a check of the whole list before any channel changes. */
  public <T> void setting(
      String header,
      Syntax<T> syntax,
      Function<ChannelSettings, T> get,
      BiConsumer<ChannelSettings, T> set,
      BiConsumer<List<Integer>, T> check) {
    commands.action(
        header + " <value>[,(@)]",
        call -> {
          T value = syntax.parse(call.get(0));
          List<Integer> channels = addressed(call);
          check.accept(channels, value);
          rules.beforeChange();
          channels.forEach(channel -> set.accept(get(channel), value));
        });
    commands.query(
        header + "? [<limit>][(@)]",
        call -> Replies.list(addressed(call), c -> syntax.answer(call, get.apply(get(c)))));
  }

  /** Adds a setting that is checked and read back, but does not change a reading. */
  public <T> void kept(String header, Syntax<T> syntax, T initial) {
    setting(
        header,
        new Syntax<String>(parameter -> syntax.format(syntax.parse(parameter)), text -> text),
        channel -> channel.kept.getOrDefault(header, syntax.format(initial)),
        (channel, text) -> channel.kept.put(header, text));
  }

  /** Adds a query that answers for each channel. */
  public void query(String header, Function<ChannelSettings, String> answer) {
    commands.query(
        header + " [(@)]",
        call -> Replies.list(addressed(call), channel -> answer.apply(get(channel))));
  }

  /** Checks the range that CONFigure or MEASure? gives, and gives what it does to a channel. */
  public Consumer<ChannelSettings> ranged(
      MeasurementFunction quantity, Call call, List<Integer> listed) {
    requireCapable(listed, quantity);
    boolean auto = call.count() == 0 || call.get(0).is("AUTO") || call.get(0).is("DEFault");
    double range = auto ? 10 : quantity.rangeFor(call.get(0));
    return channel -> {
      channel.quantity = quantity;
      channel.autoRange = auto;
      channel.range = range;
    };
  }
}

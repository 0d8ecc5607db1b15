package thermotwin.instruments.internal.driver;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What one logger is to scan.
 *
 * @param inputs kept in ascending order of number, the order in which loggers scan
 * @param integrationPlc mains cycles a reading
 * @param integrationIsChosen false if that is only the default, which a driver may improve on
 */
public record ScanSetup(
    List<Input> inputs,
    double intervalS,
    double integrationPlc,
    boolean integrationIsChosen,
    Timebase timebase) {
  /** A sensor on a channel: 101 is the first of the card in slot 1. */
  public record Input(int number, ChannelFunction sensor) {}

  public ScanSetup {
    inputs = inputs.stream().sorted(Comparator.comparingInt(Input::number)).toList();
  }

  /** A scan timed by the computer's own clock. */
  public ScanSetup(List<Input> inputs, double intervalS, double integrationPlc) {
    this(inputs, intervalS, integrationPlc, true, Timebase.COMPUTER);
  }

  public ScanSetup withInputs(List<Input> others) {
    return new ScanSetup(others, intervalS, integrationPlc, integrationIsChosen, timebase);
  }

  public int size() {
    return inputs.size();
  }

  public int number(int position) {
    return inputs.get(position).number();
  }

  /** All the channels as a SCPI list. */
  public String channelList() {
    return list(inputs);
  }

  /** A SCPI channel list for each distinct setting, so that like channels are set up together. */
  public Map<ChannelFunction, String> channelLists() {
    return inputs.stream()
        .collect(
            Collectors.groupingBy(
                Input::sensor,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), ScanSetup::list)));
  }

  /** Runs of three or more become ranges, to stay within small input buffers. */
  private static String list(List<Input> inputs) {
    StringBuilder text = new StringBuilder("(@");
    for (int from = 0; from < inputs.size(); ) {
      int first = inputs.get(from).number();
      int run = 1;
      while (from + run < inputs.size() && inputs.get(from + run).number() == first + run) {
        run++;
      }
      text.append(from == 0 ? "" : ",").append(first);
      if (run >= 3) {
        text.append(':').append(first + run - 1);
      }
      from += run >= 3 ? run : 1;
    }
    return text.append(')').toString();
  }
}

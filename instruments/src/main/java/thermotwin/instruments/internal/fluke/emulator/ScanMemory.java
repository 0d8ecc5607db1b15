package thermotwin.instruments.internal.fluke.emulator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import thermotwin.instruments.emulator.internal.MultiplexerChannels;
import thermotwin.instruments.emulator.internal.Reading;
import thermotwin.instruments.emulator.internal.Scanner;
import thermotwin.instruments.internal.scpi.CommandTable;
import thermotwin.instruments.internal.scpi.Replies;
import thermotwin.instruments.internal.scpi.ScpiDevice;
import thermotwin.instruments.internal.scpi.ScpiError;
import thermotwin.instruments.internal.scpi.Status;

/** The Hydra's scan memory, which counts and gives out whole sweeps. */
final class ScanMemory {
  private static final int CAPACITY_READINGS = 75_000;
  private static final int OVERFLOW = 4096;
  private static final ScpiError NO_DATA = new ScpiError(603, "Data not available");

  private final Status status;
  private final Scanner scanner;
  private final Deque<double[]> sweeps = new ArrayDeque<>();
  private final List<Reading> unfinished = new ArrayList<>();
  private List<Reading> latest = List.of();

  ScanMemory(ScpiDevice device, Scanner scanner, MultiplexerChannels channels) {
    this.scanner = scanner;
    status = device.status();
    CommandTable commands = device.commands();
    commands.query("DATA:POINts?", call -> Integer.toString(poll("DATA:POIN?")));
    commands.query("DATA:READ?", call -> removeOldest());
    commands.action(
        "DATA:CLEar",
        call -> {
          sweeps.clear();
          status.questionable().set(OVERFLOW, false);
        });
    commands.query(
        "DATA[:LAST]? [(@)]",
        call -> {
          scanner.poll("DATA:LAST?", !latest.isEmpty());
          return call.hasChannelList() ? latestOf(channels.single(call)) : latestSweep();
        });
  }

  void add(Reading reading) {
    unfinished.add(reading);
  }

  void endSweep() {
    latest = List.copyOf(unfinished);
    unfinished.clear();
    sweeps.add(latest.stream().mapToDouble(Reading::value).toArray());
    if (sweeps.size() * latest.size() > CAPACITY_READINGS) {
      sweeps.remove();
      status.questionable().set(OVERFLOW, true);
    }
  }

  void clear() {
    sweeps.clear();
    unfinished.clear();
    latest = List.of();
    status.questionable().set(OVERFLOW, false);
  }

  String latestSweep() {
    return latest.isEmpty() ? none() : Replies.list(latest, r -> Fluke2638a.number(r.value()));
  }

  /** Unlike most failed queries, this one is answered. */
  String none() {
    status.raise(NO_DATA);
    return Fluke2638a.number(Double.NaN);
  }

  private String latestOf(int channel) {
    return latest.stream()
        .filter(reading -> reading.channel() == channel)
        .findFirst()
        .map(reading -> Fluke2638a.number(reading.value()))
        .orElseGet(this::none);
  }

  private int poll(String query) {
    scanner.poll(query, !sweeps.isEmpty());
    return sweeps.size();
  }

  private String removeOldest() {
    scanner.drained();
    if (poll("DATA:READ?") == 0) {
      return none();
    }
    return Arrays.stream(sweeps.remove())
        .mapToObj(Fluke2638a::number)
        .collect(Collectors.joining(","));
  }
}

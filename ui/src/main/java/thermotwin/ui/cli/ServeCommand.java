package thermotwin.ui.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Json;
import thermotwin.instruments.emulator.Pace;
import thermotwin.instruments.rack.Emulator;
import thermotwin.scenarios.bench.Bench;
import thermotwin.scenarios.plan.Scenario;

@Command(
    name = "serve",
    description = "Runs a twin and its instruments for any client, until Ctrl-C.",
    footer = "%nExample:%n  thermotwin serve oven-ams2750 --speed 600")
final class ServeCommand implements Callable<Integer> {
  private static final int MAX_PORT = 65_535;

  record Served(
      String role, String model, String address, @Nullable String vxi11, @Nullable String serial) {}

  record Listening(List<Served> instruments) {}

  @Parameters(
      paramLabel = "SCENARIO",
      description = "A bundled scenario, or a folder with plan.yaml and twin.yaml.")
  String scenario;

  @Option(
      names = "--port",
      paramLabel = "P",
      description =
          "The logger's port; the other instruments follow it. 0 picks free ports. Default: the model's own.")
  @Nullable Integer port;

  @Option(
      names = "--bind",
      paramLabel = "HOST",
      description = "The address to listen on. Default: 127.0.0.1.")
  String bind = Bench.LOOPBACK;

  @Mixin LinkOptions links;
  @Mixin TwinOptions twinOptions;
  @Mixin Output output;

  @Override
  public Integer call() {
    double speed = twinOptions.speedOr(1);
    try (Bench bench =
        Bench.start(
            twinOptions.applyTo(Scenario.load(scenario)),
            twinOptions.seed(),
            Double.isInfinite(speed) ? Pace.onDemand() : Pace.times(speed))) {
      List<Served> served = listen(bench);
      CompletableFuture<Integer> stopped = new CompletableFuture<>();
      return Interrupt.during(
          () -> stopped.complete(Exit.DONE),
          () -> {
            if (output.json) {
              output.out().println(Json.line(new Listening(served)));
            } else {
              served.forEach(this::print);
            }
            output.out().flush();
            output.remark("Listening. The programme starts with the first scan; Ctrl-C stops.");
            return stopped.join();
          });
    }
  }

  private void print(Served one) {
    Stream.of(one.address(), one.vxi11(), one.serial())
        .filter(Objects::nonNull)
        .forEach(address -> output.line("%-11s %-17s %s", one.role(), one.model(), address));
  }

  private List<Served> listen(Bench bench) {
    Map<String, String> serial = links.attachSerial(bench.instruments());
    links.injectFaults(bench.instruments(), twinOptions.seed());
    List<Served> served = new ArrayList<>();
    int next = port != null ? port : bench.instruments().values().iterator().next().defaultPort();
    if (next < 0 || next + bench.instruments().size() - 1 > MAX_PORT) {
      throw InputError.ofKey(
              "--port",
              "out-of-range",
              "must be from 0 to {limit}",
              (MAX_PORT + 1 - bench.instruments().size()))
          .exception();
    }
    for (Map.Entry<String, Emulator> entry : bench.instruments().entrySet()) {
      Emulator instrument = entry.getValue();
      instrument.listen(bind, next == 0 ? 0 : next++);
      // An address has one port mapper, so VXI-11 goes to the first logger.
      String vxi11 = served.isEmpty() ? links.serveVxi11(instrument, bind, output) : null;
      served.add(
          new Served(
              entry.getKey(),
              instrument.model(),
              instrument.address(),
              vxi11,
              serial.get(entry.getKey())));
    }
    return served;
  }
}

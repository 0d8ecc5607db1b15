package thermotwin.instruments.rack;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.instruments.emulator.Pace;

/** Query round trips by {@code lxi benchmark --raw}: the emulator against a bare Vert.x echo. */
final class RoundTripBenchmark {
  private static final double TARGET = 0.9;
  private static final int WARM_UP_ROUNDS = 6;
  private static final int ROUNDS = 21;
  private static final String REQUESTS = "10000";
  private static final Pattern RESULT = Pattern.compile("Result: ([\\d.]+)");

  private RoundTripBenchmark() {}

  public static void main(String[] args) {
    Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    try (Rack rack = Rack.start(Pace.realTime(), Desk.CALENDAR)) {
      int emulator = rack.add(LoggerModel.KEYSIGHT_34972A, new Wiring()).listen("127.0.0.1", 0);
      int echo =
          vertx
              .createNetServer()
              .connectHandler(socket -> socket.handler(socket::write))
              .listen(0, "127.0.0.1")
              .await()
              .actualPort();
      double[] ours = new double[ROUNDS];
      double[] bare = new double[ROUNDS];
      double[] ratios = new double[ROUNDS];
      // Short rounds in turn, so that other load on the machine falls on both alike.
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        int i = Math.max(0, round);
        ours[i] = requestsPerSecond(emulator);
        bare[i] = requestsPerSecond(echo);
        ratios[i] = ours[i] / bare[i];
      }
      System.out.printf(
          Locale.ROOT,
          "Query round trips: emulator %.0f/s, Vert.x echo %.0f/s, median ratio %.2f (target %.2f or more)%n",
          median(ours),
          median(bare),
          median(ratios),
          TARGET);
    } finally {
      vertx.close().await();
    }
  }

  private static double requestsPerSecond(int port) {
    List<String> lines =
        Clients.run(
            "lxi", "benchmark", "--raw", "-a", "127.0.0.1", "-p", "" + port, "-c", REQUESTS);
    Matcher result = RESULT.matcher(String.join("\n", lines));
    if (!result.find()) {
      throw new IllegalStateException("lxi printed no result");
    }
    return Double.parseDouble(result.group(1));
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }
}

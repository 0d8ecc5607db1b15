package thermotwin.instruments.internal.fluke.driver;

import static thermotwin.instruments.internal.driver.Scpi.decimal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import thermotwin.analysis.recording.Series;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Scpi;
import thermotwin.instruments.internal.driver.SetUpCheck;
import thermotwin.instruments.transport.InstrumentException;

/**
 * Sets a Fluke logger up for a scan. The commands are known from other drivers only; those that
 * nothing confirms may be refused without ending the survey, where that is safe.
 */
final class HydraSettings {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,4}):(\\d{1,4})");

  private final Scpi scpi;
  private final ScanSetup setup;
  private boolean remarked;
  private boolean asksForCount = true;
  private boolean hasToldCount;

  HydraSettings(Scpi scpi, ScanSetup setup) {
    this.scpi = scpi;
    this.setup = setup;
  }

  private SampleRate rate() {
    return setup.integrationIsChosen()
        ? SampleRate.of(setup.integrationPlc())
        : SampleRate.usual(hasPrt(), setup.size(), setup.intervalS(), isSuperDaq());
  }

  private boolean hasPrt() {
    return setup.inputs().stream()
        .anyMatch(input -> input.sensor() instanceof ChannelFunction.Pt100);
  }

  double likelySweepS() {
    return rate().likelySweepS(setup.size(), isSuperDaq());
  }

  private boolean isSuperDaq() {
    return scpi.model().equals("1586A");
  }

  /** Sweeps are timed by the interval, so they have to fit into it. */
  private void checkFit(SampleRate rate) {
    String sweep = "a sweep of " + setup.size() + " channels at the " + rate + " rate takes ";
    String advice = "; use a longer interval, fewer channels or a lower integration_plc";
    if (rate.shortestSweepS(setup.size()) > setup.intervalS()) {
      throw new InstrumentException(
          scpi.link()
              + " cannot keep to the interval of "
              + decimal(setup.intervalS())
              + " s: "
              + sweep
              + String.format(Locale.ROOT, "at least %.1f s", rate.shortestSweepS(setup.size()))
              + advice);
    } else if (!remarked && likelySweepS() > SampleRate.FULLEST * setup.intervalS()) {
      scpi.warn(
          sweep
              + String.format(Locale.ROOT, "about %.1f s", likelySweepS())
              + ", and the survey stops if that does not fit the interval"
              + advice);
    }
    if (!remarked && hasPrt() && rate != SampleRate.SLOW) {
      scpi.warn(
          "PRTs are read at the "
              + rate
              + " rate, which adds 0.02 to 0.03 °C to its specified error; the slow rate"
              + " (integration_plc: 10) avoids that, if the interval is long enough");
    }
    remarked = true;
  }

  void configure() {
    SampleRate rate = rate();
    checkFit(rate);
    scpi.reset();
    scpi.prefer("UNIT:TEMP C", "make sure on its front panel that it shows °C");
    setup.channelLists().forEach((sensor, list) -> configure(sensor, spelledOut(list)));
    scpi.set("RATE " + rate);
    scpi.set("ROUT:SCAN " + spelledOut(setup.channelList()));
    // A scan that resumed by itself after a power cut would hide the cut from the count.
    scpi.prefer("ROUT:SCAN:RES OFF", "a power cut will show only on its clock");
    scpi.set("TRIG:SOUR TIM");
    scpi.set("TRIG:TIM " + decimal(setup.intervalS()));
    if (setup.intervalS() != Math.rint(setup.intervalS())
        && Math.abs(scpi.queryNumber("TRIG:TIM?") - setup.intervalS()) > 1e-6) {
      throw new InstrumentException(scpi.link() + " rounds the interval; choose whole seconds");
    }
    scpi.set("TRIG:COUN 0");
    scpi.set("DATA:CLE");
    SetUpCheck.functions(scpi, setup);
  }

  private void configure(ChannelFunction sensor, String list) {
    if (sensor instanceof ChannelFunction.Tc tc) {
      scpi.set("TEMP:TC:TYPE " + tc.type() + "," + list);
      scpi.prefer(
          "TEMP:TC:RJUN:TYPE INT," + list,
          "make sure on its front panel that the junction is internal");
      scpi.prefer("TEMP:TC:ODET ON," + list, "an open thermocouple may give plausible numbers");
    } else if (sensor instanceof ChannelFunction.Pt100 prt) {
      scpi.set("TEMP:" + prt.probe() + ":TYPE A385," + list);
    } else {
      scpi.set("FUNC \"" + sensor.function() + "\"," + list);
    }
  }

  /** A sweep has neither channel numbers nor times, so these two settings give it its meaning. */
  List<String> readBack() {
    String list = scpi.query("ROUT:SCAN?");
    String wanted = spelledOut(setup.channelList());
    if (!numbers(spelledOut(list)).equals(numbers(wanted))) {
      throw scpi.notKept("the scan list", list, wanted);
    }
    double intervalS = scpi.queryNumber("TRIG:TIM?");
    if (Math.abs(intervalS - setup.intervalS()) > 1e-6) {
      throw scpi.notKept("the interval", decimal(intervalS), decimal(setup.intervalS()));
    }
    return List.of("scan list " + wanted, "interval " + decimal(intervalS) + " s");
  }

  /** Whether the scan is no longer endless, as after a reset, which also ends it. */
  boolean wereReset() {
    if (!asksForCount) {
      return false;
    }
    Optional<Double> count = scpi.ifAnswered(() -> Confirm.twice(scpi.link(), this::count));
    // From a unit that has ever answered, silence is only a lost reply.
    asksForCount = hasToldCount;
    return count.orElse(0.0) == 1;
  }

  private double count() {
    double count = scpi.queryNumber("TRIG:COUN?");
    hasToldCount = true;
    return count;
  }

  /** Each channel's latest reading, if it is being scanned and temperatures are in °C. */
  Series latest() {
    List<String> scanned = List.of(numbers(spelledOut(scpi.query("ROUT:SCAN?"))).split(",", -1));
    boolean celsius = scpi.query("UNIT:TEMP?").startsWith("C");
    return Series.of(
        setup.inputs().stream()
            .mapToDouble(
                input ->
                    celsius && scanned.contains(Integer.toString(input.number()))
                        ? scpi.queryNumber("DATA:LAST? (@" + input.number() + ")")
                        : Double.NaN)
            .map(value -> value == RawSweep.NO_READING ? Double.NaN : value)
            .toArray());
  }

  /** What is wrapped round a channel list is not known. */
  private static String numbers(String list) {
    return list.substring(list.indexOf('@') + 1).replaceAll("[^0-9,]", "");
  }

  /** No known client sends this family a range. */
  private static String spelledOut(String list) {
    return RANGE
        .matcher(list)
        .replaceAll(
            range ->
                IntStream.rangeClosed(
                        Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",")));
  }
}

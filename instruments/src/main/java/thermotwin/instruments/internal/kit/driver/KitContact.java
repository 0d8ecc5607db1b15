package thermotwin.instruments.internal.kit.driver;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.PolledDriver;
import thermotwin.instruments.internal.driver.Recorder;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Stopwatch;
import thermotwin.instruments.kit.PolledLogger;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.SerialLine;

/** Runs a plug-in's driver over a link, and trusts none of what it returns. */
final class KitContact implements Contact {
  private static final Duration SERIAL_QUIET = Duration.ofMillis(100);
  private static final double ABSOLUTE_ZERO_C = TemperatureUnit.K.toCelsius(0);

  private final PolledLogger logger;
  private final Link link;
  private String lastReply = "";
  private boolean unanswered;

  KitContact(PolledLogger logger, Link link) {
    this.logger = logger;
    this.link = link;
  }

  @Override
  public Identity connect() {
    link.open();
    if (link.address().endpoint() instanceof SerialLine) {
      // A serial line, unlike a new socket, can still deliver the answer to an earlier question.
      link.sendLine("", logger.terminator());
      link.awaitQuiet(unanswered ? link.address().timeout() : SERIAL_QUIET);
    }
    return guarded(() -> logger.identify(this::ask)).orElseThrow(() -> link.garbled(lastReply));
  }

  @Override
  public Optional<LoggerDriver> logger(Identity identity, ScanSetup setup) {
    return Optional.of(
        new PolledDriver(new Inputs(setup), Stopwatch.of(identity, link, this::ask), setup));
  }

  private String ask(String query) {
    unanswered = true;
    link.sendLine(query, logger.terminator());
    lastReply = link.readLine(link.deadline(1)).strip();
    unanswered = false;
    return lastReply;
  }

  /** Parsing a spoilt reply ends in one of these; any other fault is the plug-in's own. */
  private <T> T guarded(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw link.garbled(lastReply);
    } catch (InstrumentException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new InstrumentException(
          "the plug-in's driver for " + logger.model() + " failed on " + link + ": " + e, e);
    }
  }

  private final class Inputs implements Recorder {
    private final ScanSetup setup;

    Inputs(ScanSetup setup) {
      this.setup = setup;
    }

    @Override
    public void checkSetUp() {
      for (ScanSetup.Input input : setup.inputs()) {
        if (input.sensor().unit() != Unit.CELSIUS) {
          throw new InstrumentException(
              link + " gives only temperatures, not " + input.sensor() + " on " + input.number());
        }
      }
    }

    @Override
    public List<String> inventory() {
      return List.of();
    }

    @Override
    public double[] read() {
      List<Integer> channels = setup.inputs().stream().map(ScanSetup.Input::number).toList();
      double[] celsius = guarded(() -> logger.readCelsius(KitContact.this::ask, channels).clone());
      if (celsius.length != channels.size()) {
        throw link.garbled(lastReply);
      }
      return Arrays.stream(celsius)
          .map(value -> value >= ABSOLUTE_ZERO_C ? value : Double.NaN)
          .toArray();
    }
  }
}

package thermotwin.instruments.internal.fluke;

import java.util.List;
import java.util.Optional;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.driver.ScpiModels;
import thermotwin.instruments.internal.fluke.driver.HartProtocol;
import thermotwin.instruments.internal.fluke.driver.HydraDriver;
import thermotwin.instruments.internal.fluke.driver.SampleRate;
import thermotwin.instruments.internal.fluke.emulator.Fluke2638a;
import thermotwin.instruments.internal.fluke.emulator.HartBath;

/** Fluke's Hydra loggers, and its baths with the Hart commands. */
public final class FlukeFamily implements Family {
  @Override
  public String name() {
    return "fluke";
  }

  @Override
  public List<ScpiModels> scpiModels() {
    return List.of(
        new ScpiModels.Loggers("Fluke 2638A and 1586A", "2638A|1586A", HydraDriver::new));
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new HartProtocol());
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return List.of(
        EmulatedLogger.scanning(
            "fluke-2638a", 3490, false, Fluke2638a.FRONT_END, Fluke2638a::create));
  }

  @Override
  public List<EmulatedController> controllers() {
    return List.of(new EmulatedController("fluke-7341", 5025, HartBath::create));
  }

  @Override
  public int usualCycles(boolean withPrts, int channels, double intervalS) {
    return SampleRate.usual(withPrts, channels, intervalS, false).cycles();
  }
}

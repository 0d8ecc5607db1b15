package thermotwin.instruments.rack;

import thermotwin.instruments.device.Device;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.emulator.internal.BenchClock;
import thermotwin.instruments.watlow.emulator.WatlowF4t;

/** The controllers that can be emulated. */
public enum ControllerModel {
  WATLOW_F4T(5025);

  private final int defaultPort;

  ControllerModel(int defaultPort) {
    this.defaultPort = defaultPort;
  }

  /** The model with an id such as {@code watlow-f4t}. */
  public static ControllerModel named(String id) {
    return ModelNames.find("controller", values(), id);
  }

  public String id() {
    return ModelNames.id(this);
  }

  /** The TCP port on which the real unit, or the usual gateway to it, listens. */
  public int defaultPort() {
    return defaultPort;
  }

  Device create(BenchClock clock, ControlLoop loop) {
    return switch (this) {
      case WATLOW_F4T -> WatlowF4t.create(clock, loop);
    };
  }
}

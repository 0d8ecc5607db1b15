package thermotwin.instruments.emulator.internal;

import java.util.function.BiFunction;
import thermotwin.instruments.emulator.ControlLoop;
import thermotwin.instruments.internal.device.Device;

/** A controller model that can be emulated, with an id such as {@code watlow-f4t}. */
public record EmulatedController(
    String id, int defaultPort, BiFunction<BenchClock, ControlLoop, Device> factory) {}

package thermotwin.instruments.internal.device;

/** An emulated instrument, free of any transport. Every call is made on the bench's one thread. */
public interface Device {
  /** Begins a conversation. Sessions share the instrument's state. */
  Session open(Port port);

  /** Time has passed: finishes commands that were waiting and sends what is due. */
  void tick();

  /** The power failed and came back. */
  void reboot();
}

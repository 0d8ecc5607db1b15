package thermotwin.instruments.internal.device;

/** One client's conversation with an instrument. */
public interface Session {
  /** Takes bytes as they arrive, in pieces of any size; none, to go on after congestion. */
  void receive(byte[] bytes);

  /** Whether received commands have yet to finish. */
  default boolean busy() {
    return false;
  }

  /** Ends the conversation and drops its unfinished commands. */
  void close();
}

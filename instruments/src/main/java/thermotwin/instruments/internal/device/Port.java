package thermotwin.instruments.internal.device;

/** The instrument's connector, as one session sees it. */
public interface Port {
  /** Sends one whole reply. */
  void send(byte[] reply);

  /** Whether this is RS-232, where terminators and framing differ from the LAN's. */
  default boolean serial() {
    return false;
  }

  /** Whether the client has left so much unread that no more should be produced for now. */
  default boolean congested() {
    return false;
  }

  /** A new command line is about to run. */
  default void messageBegins() {}
}

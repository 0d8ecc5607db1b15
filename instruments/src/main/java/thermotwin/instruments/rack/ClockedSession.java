package thermotwin.instruments.rack;

import thermotwin.instruments.device.Session;
import thermotwin.instruments.emulator.internal.BenchClock;

/** Brings the clock up to date before an instrument sees a command. */
record ClockedSession(Session session, BenchClock clock) implements Session {
  @Override
  public void receive(byte[] bytes) {
    clock.catchUp();
    session.receive(bytes);
  }

  @Override
  public boolean busy() {
    return session.busy();
  }

  @Override
  public void close() {
    session.close();
  }
}

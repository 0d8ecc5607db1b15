package thermotwin.twin.internal.equipment;

import thermotwin.twin.internal.network.Network;

/** Where a chamber meets the room directly: a door, or the surface of a bath. */
public interface Opening {
  /** Sets the exchange for the next step. */
  void update(Network network);
}

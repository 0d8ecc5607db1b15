package thermotwin.instruments.rack;

import io.vertx.core.Future;

/** Something that clients reach an instrument through. It is used on the rack's thread. */
interface Server {
  void disconnectAll();

  Future<Void> close();
}

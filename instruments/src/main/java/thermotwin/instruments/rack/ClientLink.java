package thermotwin.instruments.rack;

import thermotwin.instruments.internal.device.Port;

/** A connection to one client, which the instrument's end can also drop. */
interface ClientLink extends Port {
  void disconnect();
}

package thermotwin.ui.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.rack.Emulator;
import thermotwin.instruments.rack.LinkFaults;
import thermotwin.scenarios.internal.service.Display;

/** The links, beyond a raw socket, on which a twin's instruments are served. */
final class LinkOptions {
  @Option(
      names = "--serial",
      paramLabel = "[ROLE=]DEVICE",
      description =
          "Also serves the logger, or another role, on a serial port such as /dev/ttyUSB0 or COM3.")
  List<String> serial = new ArrayList<>();

  @Option(
      names = "--serial-settings",
      paramLabel = "BAUD[,FRAMING][,FLOW]",
      description = "Such as 19200,8E1 or 57600,8N1,xon-xoff. Default: 9600,8N1.")
  String serialSettings = "9600";

  @Option(
      names = "--vxi11",
      negatable = true,
      description =
          "Also serves the logger as TCPIP::HOST::INSTR. Default: if the real model does.")
  @Nullable Boolean vxi11;

  @Option(
      names = "--link-faults",
      paramLabel = "LIST",
      description =
          "The chance of each fault for every reply, such as delay=0.01,split=0.2,garbage=0.01,disconnect=0.01,reboot=0.001. There are also lost-byte, silence, stall and reset.")
  @Nullable String faults;

  /** Opens the serial ports, and gives their addresses by role. */
  Map<String, String> attachSerial(Map<String, Emulator> instruments) {
    Map<String, String> addresses = new HashMap<>();
    for (String given : serial) {
      int equals = given.indexOf('=');
      String role =
          equals < 0 ? instruments.keySet().iterator().next() : given.substring(0, equals);
      Emulator instrument = instruments.get(role);
      if (instrument == null) {
        throw InputError.of(
                "usage",
                "`--serial` {given}: the roles are {roles:all}",
                given,
                instruments.keySet())
            .exception();
      }
      if (addresses.containsKey(role)) {
        throw InputError.ofKey("--serial", "usage", "is given twice for the {role}", role)
            .exception();
      }
      addresses.put(role, instrument.attach(given.substring(equals + 1), serialSettings));
    }
    return addresses;
  }

  void injectFaults(Map<String, Emulator> instruments, long seed) {
    if (faults != null) {
      long ownSeed = seed;
      for (Emulator instrument : instruments.values()) {
        instrument.inject(LinkFaults.parse(faults, ownSeed++));
      }
    }
  }

  /** The logger's VXI-11 address; it names the core port if the port mapper cannot be served. */
  @Nullable String serveVxi11(Emulator logger, String host, Output output) {
    if (!(vxi11 == null ? logger.hasVxi11() : vxi11)) {
      return null;
    }
    int corePort = logger.listenVxi11(host, 0);
    try {
      logger.listenPortMapper(host, Emulator.PORT_MAPPER, corePort);
      return "TCPIP0::" + Display.host(host) + "::inst0::INSTR";
    } catch (InputException e) {
      output.remark(
          "TCPIP::"
              + host
              + "::INSTR will not reach this twin ("
              + e.getMessage()
              + "). Use an address below. Or, if port 111 is in use, try --bind 127.0.0.2 or stop rpcbind;"
              + " if it is forbidden, on Linux run: sudo sysctl net.ipv4.ip_unprivileged_port_start=111");
      return "TCPIP0::" + Display.host(host) + "," + corePort + "::inst0::INSTR";
    }
  }
}

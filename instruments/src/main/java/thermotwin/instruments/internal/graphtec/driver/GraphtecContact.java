package thermotwin.instruments.internal.graphtec.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.instruments.internal.driver.Confirm;
import thermotwin.instruments.internal.driver.Contact;
import thermotwin.instruments.internal.driver.LoggerDriver;
import thermotwin.instruments.internal.driver.PolledDriver;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.internal.driver.Stopwatch;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.internal.Link;
import thermotwin.instruments.transport.internal.LinkException;

/** A Graphtec's dialogue. Each reply repeats its question, so a late one cannot be mistaken. */
final class GraphtecContact implements Contact {
  private static final String TERMINATOR = "\r\n";
  private static final Pattern IDENTITY = Pattern.compile("GRAPHTEC,([\\w-]+),([^,]*),(.+)");
  private static final Pattern BLOCK_HEADER = Pattern.compile("#6(00\\d{4})");
  private static final int HEADER_BYTES = 8;

  private final Link link;
  private final Consumer<String> warnings;

  GraphtecContact(Link link, Consumer<String> warnings) {
    this.link = link;
    this.warnings = warnings;
  }

  @Override
  public Identity connect() {
    link.open();
    return Confirm.twice(link, this::identity);
  }

  private Identity identity() {
    String reply = ask("*IDN");
    Matcher fields = IDENTITY.matcher(reply);
    if (!fields.matches()) {
      throw link.garbled(reply);
    }
    return new Identity("GRAPHTEC", fields.group(1), fields.group(2), fields.group(3));
  }

  @Override
  public Optional<LoggerDriver> logger(Identity identity, ScanSetup setup) {
    return identity.model().matches("GL8[24]0.*")
        ? Optional.of(
            new PolledDriver(
                new GraphtecRecorder(link, this, setup, warnings),
                Stopwatch.of(identity, link, this::exchange),
                setup))
        : Optional.empty();
  }

  /** The value of a setting such as {@code :INFO:CH}. */
  String ask(String header) {
    String reply = exchange(header + "?");
    if (!reply.startsWith(header + " ") || !reply.matches("[ -~]+")) {
      throw link.garbled(reply);
    }
    return reply.substring(header.length()).strip();
  }

  /** For a setting that not every model is known to have. A unit ignores what it does not know. */
  Optional<String> askIfKnown(String header) {
    for (int attempt = 0; attempt < 2; attempt++) {
      try {
        return Optional.of(Confirm.twice(link, () -> ask(header)));
      } catch (LinkException e) {
        if (e.kind() != LinkException.Kind.SILENT) {
          throw e;
        }
        connect();
      }
    }
    return Optional.empty();
  }

  /** The words of the latest scan. Whether a terminator follows them is not known. */
  ByteBuffer latestScan() {
    link.sendLine(":MEAS:OUTP:ONE?", TERMINATOR);
    long deadline = link.deadline(1);
    int start = link.leadingTerminators(deadline) + HEADER_BYTES;
    String header = new String(link.peek(start, deadline), ISO_8859_1).strip();
    Matcher length = BLOCK_HEADER.matcher(header);
    if (!length.matches()) {
      throw link.garbled(header);
    }
    int bytes = Integer.parseInt(length.group(1));
    return ByteBuffer.wrap(link.readBlock(start + bytes, deadline), start, bytes).slice();
  }

  private String exchange(String command) {
    link.sendLine(command, TERMINATOR);
    return link.readLine(link.deadline(1)).strip();
  }
}

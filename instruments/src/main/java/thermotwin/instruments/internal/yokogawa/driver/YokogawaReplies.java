package thermotwin.instruments.internal.yokogawa.driver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import thermotwin.instruments.transport.internal.Link;

/**
 * Commands and their three kinds of reply: text between EA and EN, a binary block after EB, or a
 * refusal (IM 04L51B01-17EN, section 2.9). A refusal is an empty result.
 */
record YokogawaReplies(Link link) {
  private static final String TERMINATOR = "\r\n";
  private static final String BINARY = "EB\r\n";
  private static final Pattern REFUSAL = Pattern.compile("E1,\\d+:\\d+:\\d+(,[\\d:]+)*");

  /** Flags, two reserved words and the header's sum. */
  private static final int HEADER_BYTES = 8;

  private static final int HAS_DATA_SUM = 1 << 14;
  private static final int MAX_BYTES = 1 << 16;

  Optional<List<String>> text(String command) {
    link.sendLine(command, TERMINATOR);
    long deadline = link.deadline(1);
    String first = link.readLine(deadline);
    if (first.equals("E0")) {
      first = link.readLine(deadline); // That was its greeting.
    }
    if (REFUSAL.matcher(first).matches()) {
      return Optional.empty();
    } else if (!first.equals("EA")) {
      throw link.garbled(first);
    }
    List<String> lines = new ArrayList<>();
    for (String line = link.readLine(deadline);
        !line.equals("EN");
        line = link.readLine(deadline)) {
      lines.add(line);
    }
    return Optional.of(lines);
  }

  Optional<ByteBuffer> binary(String command) {
    link.sendLine(command, TERMINATOR);
    long deadline = link.deadline(1);
    int start = link.leadingTerminators(deadline) + BINARY.length();
    if (!new String(link.peek(start, deadline), ISO_8859_1).endsWith(BINARY)) {
      String line = link.readLine(deadline);
      if (REFUSAL.matcher(line).matches()) {
        return Optional.empty();
      }
      throw link.garbled(line);
    }
    int length = ByteBuffer.wrap(link.peek(start + Integer.BYTES, deadline)).getInt(start);
    if (length < HEADER_BYTES + Short.BYTES || length > MAX_BYTES) {
      throw link.garbled("a block of " + length + " bytes");
    }
    start += Integer.BYTES;
    ByteBuffer reply = ByteBuffer.wrap(link.readBlock(start + length, deadline));
    int sumBytes = (reply.getShort(start) & HAS_DATA_SUM) == 0 ? 0 : Short.BYTES;
    return Optional.of(reply.slice(start + HEADER_BYTES, length - HEADER_BYTES - sumBytes));
  }

  /** One line, as an emulator gives for its clock. */
  String line(String command) {
    link.sendLine(command, TERMINATOR);
    return link.readLine(link.deadline(1));
  }
}

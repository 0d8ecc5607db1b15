package thermotwin.instruments.transport.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.instruments.transport.InstrumentException;

/**
 * A wire that plays an instrument's side of a transcript, and insists on the other side. Lines
 * start with {@code >} (sent), {@code <} (a reply) or {@code !} (stray bytes); others are comments.
 *
 * <p>A question that the transcript does not have at that point gets the answer that it last had
 * since a reset, or none. So a transcript stays good when a driver asks again to be sure, or asks
 * for more.
 */
public final class Replay implements Wire {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
  private static final Pattern ESCAPE = Pattern.compile("\\\\x(\\p{XDigit}{2})");

  private final Deque<String> script = new ArrayDeque<>();
  private final Map<String, byte[]> answers = new HashMap<>();
  private final ByteArrayOutputStream due = new ByteArrayOutputStream();

  public Replay(String transcript) {
    transcript.lines().filter(line -> line.matches("[<>!]( .*)?")).forEach(script::add);
  }

  /** The lines that have not been played. */
  public List<String> remaining() {
    return List.copyOf(script);
  }

  @Override
  public void write(byte[] bytes) {
    while (!script.isEmpty() && !script.element().startsWith(">")) {
      script.remove();
    }
    String line = Link.escape(new String(bytes, ISO_8859_1).replaceFirst("[\r\n]+\\z", ""));
    String expected = script.isEmpty() ? "nothing more" : text(script.element());
    boolean binary = HEX.formatHex(bytes).equals(expected);
    if (!binary && !line.equals(expected)) {
      if (line.matches("[*:A-Z0-9]+\\?( .*)?|(\\\\x03)?")) {
        due.writeBytes(answers.getOrDefault(line, new byte[0]));
        return;
      }
      throw new InstrumentException(
          "the driver sent '" + line + "' where the transcript has '" + expected + "'");
    }
    script.remove();
    while (!script.isEmpty() && !script.element().startsWith(">")) {
      boolean reply = script.element().startsWith("<");
      String text = text(script.remove());
      due.writeBytes(
          binary && reply && text.matches("[\\p{XDigit} ]+") && text.length() % 3 == 2
              ? HEX.parseHex(text)
              : (unescape(text) + (reply ? "\n" : "")).getBytes(ISO_8859_1));
    }
    if (line.equals("*RST")) {
      answers.keySet().retainAll(Set.of("*IDN?"));
    }
    answers.put(line, due.toByteArray());
  }

  private static String text(String line) {
    return line.substring(Math.min(2, line.length()));
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            hex ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(hex.group(1), 16))));
  }

  @Override
  public byte[] read(Duration timeout) {
    return unread();
  }

  @Override
  public byte[] unread() {
    byte[] bytes = due.toByteArray();
    due.reset();
    return bytes;
  }

  @Override
  public void close() {
    due.reset();
  }
}

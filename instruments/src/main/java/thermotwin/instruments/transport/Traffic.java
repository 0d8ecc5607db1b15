package thermotwin.instruments.transport;

import java.util.HexFormat;

/**
 * One message on a wire.
 *
 * @param role whose wire: {@code logger}, {@code controller} or the name of a further logger
 * @param text printable ASCII, without the terminator; any other byte is written {@code \xNN}
 */
public record Traffic(String role, Direction direction, String text) {
  /** Which way it went, and the mark that a transcript gives it. */
  public enum Direction {
    SENT('>'),
    RECEIVED('<'),
    /** Received when no reply was due, and ignored. */
    DISCARDED('!');

    private final char mark;

    Direction(char mark) {
      this.mark = mark;
    }

    public char mark() {
      return mark;
    }
  }

  /** Makes bytes (held as Latin-1 text) safe for a terminal and a one-line record. */
  public static String escape(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c >= ' ' && c <= '~' && c != '\\') {
        text.append(c);
      } else {
        text.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return role + " " + direction.mark() + " " + text;
  }
}

package thermotwin.instruments.internal.scpi;

import java.util.function.Consumer;

/** Cuts a byte stream into command lines at CR or LF, except inside a definite-length block. */
final class LineAssembler {
  static final int MAX_LINE_BYTES = 65_536;

  private final Consumer<String> lines;
  private final Runnable overrun;
  private final StringBuilder line = new StringBuilder();
  private boolean discarding;
  private char quote;
  private boolean afterHash;
  private int lengthDigitsLeft;
  private int blockBytesLeft;

  LineAssembler(Consumer<String> lines, Runnable overrun) {
    this.lines = lines;
    this.overrun = overrun;
  }

  void add(char c) {
    boolean inBlock = lengthDigitsLeft == 0 && blockBytesLeft > 0;
    if (!inBlock && (c == '\n' || c == '\r')) {
      if (!line.isEmpty()) {
        lines.accept(line.toString());
      }
      clear();
    } else if (line.length() == MAX_LINE_BYTES) {
      discard();
    } else if (!discarding) {
      line.append(c);
      if (inBlock) {
        blockBytesLeft--;
      } else {
        follow(c);
      }
    }
  }

  void clear() {
    line.setLength(0);
    discarding = false;
    quote = 0;
    afterHash = false;
    lengthDigitsLeft = 0;
    blockBytesLeft = 0;
  }

  /** Follows quotes and block headers, which decide whether a later LF is data. */
  private void follow(char c) {
    boolean digit = c >= '0' && c <= '9';
    if (lengthDigitsLeft > 0) {
      blockBytesLeft = digit ? blockBytesLeft * 10 + c - '0' : 0;
      lengthDigitsLeft = digit ? lengthDigitsLeft - 1 : 0;
      if (blockBytesLeft > MAX_LINE_BYTES) {
        discard();
      }
    } else if (afterHash && digit) {
      lengthDigitsLeft = c - '0';
    } else if (c == quote) {
      quote = 0;
    } else if (quote == 0 && (c == '"' || c == '\'')) {
      quote = c;
    }
    int before = line.length() - 2;
    afterHash = c == '#' && quote == 0 && before >= 0 && " ,".indexOf(line.charAt(before)) >= 0;
  }

  private void discard() {
    clear();
    discarding = true;
    overrun.run();
  }
}

package thermotwin.instruments.internal.yokogawa.driver;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import thermotwin.instruments.internal.driver.Confirm;

/**
 * The recorder's buffer of past scans, each at a position that counts up (sections 2.11.1 to
 * 2.11.3). Reading takes nothing out of it.
 *
 * @param channels the first and last, as commands take them
 */
record Fifo(YokogawaReplies replies, String channels) {
  /**
   * A block has ten bits for a channel's number, and how it tells expansion units apart is unknown.
   */
  static final int LAST_CHANNEL = 999;

  private static final long LAST_POSITION = 99_999_999_999L;
  private static final int TIME_BYTES = 16;
  private static final int CHANNEL_BYTES = 12;
  private static final int INTEGER_OF_INPUT = 0x11;
  private static final int CENTURY = 2000;

  /** The positions that can be read. */
  record Range(long oldest, long newest) {
    boolean holds(long position) {
      return position >= oldest && position <= newest;
    }
  }

  /**
   * One scan.
   *
   * @param stamp in standard time, so that it runs on through a change of summer time
   * @param counts of the channels whose status is good, by number
   */
  record Block(LocalDateTime stamp, Map<Integer, Integer> counts) {}

  static boolean isOffered(YokogawaReplies replies) {
    var fifo = new Fifo(replies, "0001,0999");
    // Noise can spoil the position that is asked for.
    return Confirm.twice(
        replies.link(),
        () -> fifo.askRange().flatMap(range -> fifo.askBlock(range.newest())).isPresent());
  }

  Range range() {
    return askRange().orElseThrow(() -> replies.link().garbled("a refusal"));
  }

  /** The data carries no sum unless a setting is changed, so it is read twice. */
  Block at(long position) {
    return Confirm.twice(replies.link(), () -> askBlock(position))
        .orElseThrow(() -> replies.link().garbled("a refusal"));
  }

  private Optional<Range> askRange() {
    return replies.binary("FFifoCur,1,1").map(this::range);
  }

  private Range range(ByteBuffer data) {
    var range =
        data.remaining() == 3 * Long.BYTES
            ? new Range(data.getLong(Long.BYTES), data.getLong(2 * Long.BYTES))
            : new Range(0, 0);
    if (range.oldest() < 1 || range.oldest() > range.newest() || range.newest() > LAST_POSITION) {
      throw replies.link().garbled(range.toString());
    }
    return range;
  }

  private Optional<Block> askBlock(long position) {
    return replies
        .binary("FFifoCur,0,1," + channels + "," + position + "," + position + ",1")
        .map(this::block);
  }

  private Block block(ByteBuffer data) {
    try {
      int blocks = data.getShort();
      int bytes = data.getChar();
      if (blocks != 1 || bytes != data.remaining() || (bytes - TIME_BYTES) % CHANNEL_BYTES != 0) {
        throw replies.link().garbled(blocks + " blocks of " + bytes + " bytes");
      }
      LocalDateTime stamp =
          LocalDateTime.of(
                  CENTURY + data.get(), data.get(), data.get(), data.get(), data.get(), data.get())
              .plusNanos(data.getChar() * 1_000_000L);
      long summerHours = data.getLong() & 1;
      Map<Integer, Integer> counts = new HashMap<>();
      while (data.hasRemaining()) {
        int type = data.get();
        int status = data.get() & 0x1f;
        int channel = data.getShort() & 0x3ff;
        int value = (int) data.getLong(); // The alarms come first.
        if (type == INTEGER_OF_INPUT && status == 0) {
          counts.put(channel, value);
        }
      }
      return new Block(stamp.minusHours(summerHours), counts);
    } catch (DateTimeException | BufferUnderflowException e) {
      throw replies.link().garbled("a block with no valid time");
    }
  }
}

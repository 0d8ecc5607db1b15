package thermotwin.instruments.internal.yokogawa.emulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.internal.WallCalendar;

/** Scans and channels as the recorder words them (IM 04L51B01-17EN, sections 2.9 to 2.11). */
final class OutputFormat {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("'DATE' uu/MM/dd'\r\nTIME' HH:mm:ss.SSS' '", Locale.ROOT);

  /** In UTF-8, a byte to a character. */
  private static final String DEGREE = "\u00c2\u00b0";

  private static final int MARK = 99_999_999;
  private static final int VOLT_DECIMALS = 4;
  private static final int TIME_BYTES = 16;
  private static final int CHANNEL_BYTES = 12;
  private static final int HEADER_BYTES = 8;
  private static final short LAST_DATA = 1;
  private static final byte INTEGER_OF_INPUT = 0x11;
  private static final byte SKIP = 1;
  private static final byte OVER = 2;
  private static final byte UNDER = 3;
  private static final byte BURN_OUT = 4;

  /** A channel that is fitted; {@code index} is its place in a scan, or -1 if it is skipped. */
  record Channel(int number, int index, boolean volts) {}

  private final WallCalendar calendar;
  TemperatureUnit unit = TemperatureUnit.C;

  OutputFormat(WallCalendar calendar) {
    this.calendar = calendar;
  }

  static String text(Stream<String> lines) {
    return lines.map(line -> line + "\r\n").collect(Collectors.joining("", "EA\r\n", "EN\r\n"));
  }

  /** The header's sum is the Internet checksum of its words. */
  static String binary(byte[] data) {
    int length = HEADER_BYTES + data.length;
    int sum = (length >>> 16) + (length & 0xffff) + LAST_DATA;
    ByteBuffer reply = ByteBuffer.allocate(Integer.BYTES + length);
    reply
        .putInt(length)
        .putShort(LAST_DATA)
        .putInt(0)
        .putShort((short) ~(sum + (sum >>> 16)))
        .put(data);
    return "EB\r\n" + new String(reply.array(), ISO_8859_1);
  }

  String info(Channel channel) {
    return channel.index() < 0
        ? String.format(Locale.ROOT, "S %04d %10s,00", channel.number(), "")
        : String.format(
            Locale.ROOT, "N %04d %-10s,%02d", channel.number(), unitOf(channel), decimals(channel));
  }

  String asText(ScanBuffer.Scan scan, List<Channel> channels) {
    return text(
        Stream.concat(
            Stream.of(STAMP.format(calendar.at(scan.timeS()))),
            channels.stream().map(channel -> line(scan, channel))));
  }

  private String line(ScanBuffer.Scan scan, Channel channel) {
    byte status = status(scan, channel);
    return status == SKIP
        ? String.format(Locale.ROOT, "S %04d%27s", channel.number(), "")
        : String.format(
            Locale.ROOT,
            "%c %04d    %-10s%+09dE-%02d",
            status == 0 ? 'N' : status == BURN_OUT ? 'B' : 'O',
            channel.number(),
            unitOf(channel),
            counts(scan, channel),
            decimals(channel));
  }

  String asBlocks(List<ScanBuffer.Scan> scans, List<Channel> channels) {
    int blockBytes = TIME_BYTES + CHANNEL_BYTES * channels.size();
    ByteBuffer data = ByteBuffer.allocate(2 * Short.BYTES + blockBytes * scans.size());
    data.putShort((short) scans.size()).putShort((short) blockBytes);
    for (ScanBuffer.Scan scan : scans) {
      LocalDateTime at = calendar.at(scan.timeS());
      IntStream.of(
              at.getYear() % 100,
              at.getMonthValue(),
              at.getDayOfMonth(),
              at.getHour(),
              at.getMinute(),
              at.getSecond())
          .forEach(field -> data.put((byte) field));
      data.putShort((short) (at.toLocalTime().toNanoOfDay() / 1_000_000 % 1000)).putLong(0);
      for (Channel channel : channels) {
        data.put(INTEGER_OF_INPUT).put(status(scan, channel)).putShort((short) channel.number());
        data.putInt(0).putInt(counts(scan, channel));
      }
    }
    return binary(data.array());
  }

  private static byte status(ScanBuffer.Scan scan, Channel channel) {
    if (channel.index() < 0) {
      return SKIP;
    }
    double value = scan.values().get(channel.index());
    return Double.isNaN(value) ? BURN_OUT : Double.isFinite(value) ? 0 : value > 0 ? OVER : UNDER;
  }

  private int counts(ScanBuffer.Scan scan, Channel channel) {
    byte status = status(scan, channel);
    if (status != 0) {
      return status == UNDER ? -MARK : MARK;
    }
    double value = scan.values().get(channel.index());
    return (int)
        Math.round(
            (channel.volts() ? value : unit.fromCelsius(value)) * Math.pow(10, decimals(channel)));
  }

  private String unitOf(Channel channel) {
    return channel.volts() ? "V" : DEGREE + unit.name();
  }

  private static int decimals(Channel channel) {
    return channel.volts() ? VOLT_DECIMALS : 1;
  }
}

package thermotwin.analysis.logfile.internal.table;

import java.util.Arrays;

/**
 * A column that grows without being copied, and gives back exactly what it was given. A stretch of
 * one repeated value takes no room, and one of decimals with up to nine digits half the room.
 */
public final class Doubles {
  private static final int SHIFT = 10;
  private static final int CHUNK = 1 << SHIFT;
  private static final double FINEST_DIVISOR = 1e9;

  /** The values that are no decimal. Each is packed as its place here, from the lowest int up. */
  private static final double[] CODES = {
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.MAX_VALUE,
    -Double.MAX_VALUE,
    -0.0
  };

  private static final int LOWEST_COUNT = Integer.MIN_VALUE + CODES.length;

  // Each chunk is in one of these: as it came, or as counts of its last digit.
  private double[][] plain = new double[4][];
  private int[][] counts = new int[4][];
  private double[] divisors = new double[4];

  private double[] current = new double[CHUNK];
  private double divisor = 1;
  private int size;
  private long bytes;

  public void add(double value) {
    int at = size & (CHUNK - 1);
    if (at == 0) {
      startChunk();
    }
    current[at] = value;
    size++;
  }

  private void startChunk() {
    int index = size >> SHIFT;
    if (index == plain.length) {
      plain = Arrays.copyOf(plain, 2 * index);
      counts = Arrays.copyOf(counts, 2 * index);
      divisors = Arrays.copyOf(divisors, 2 * index);
    }
    if (index > 0) {
      store(index - 1);
    }
    plain[index] = current;
  }

  private void store(int index) {
    if (Arrays.equals(current, 0, CHUNK - 1, current, 1, CHUNK)) {
      plain[index] = new double[] {current[0]};
      return;
    }
    int[] packed = new int[CHUNK];
    while (divisor <= FINEST_DIVISOR && !pack(packed)) {
      divisor *= 10;
    }
    if (divisor <= FINEST_DIVISOR) {
      counts[index] = packed;
      divisors[index] = divisor;
      bytes += (long) Integer.BYTES * CHUNK;
    } else {
      current = new double[CHUNK];
      divisor = 1;
      bytes += (long) Double.BYTES * CHUNK;
    }
  }

  /** Whether every value of the current chunk is a code or a whole count, to its last bit. */
  private boolean pack(int[] packed) {
    for (int i = 0; i < CHUNK; i++) {
      double value = current[i];
      int count = (int) Math.rint(value * divisor);
      if (count < LOWEST_COUNT
          || Double.doubleToRawLongBits(count / divisor) != Double.doubleToRawLongBits(value)) {
        int code = 0;
        while (code < CODES.length && Double.compare(CODES[code], value) != 0) {
          code++;
        }
        if (code == CODES.length) {
          return false;
        }
        count = Integer.MIN_VALUE + code;
      }
      packed[i] = count;
    }
    return true;
  }

  public double get(int index) {
    int[] packed = counts[index >> SHIFT];
    if (packed == null) {
      double[] chunk = plain[index >> SHIFT];
      return chunk[index & (chunk.length - 1)];
    }
    int count = packed[index & (CHUNK - 1)];
    return count < LOWEST_COUNT
        ? CODES[count - Integer.MIN_VALUE]
        : count / divisors[index >> SHIFT];
  }

  public int size() {
    return size;
  }

  public long bytes() {
    return bytes;
  }

  /** Gives the memory back; the column cannot be read afterwards. */
  public void release() {
    plain = new double[0][];
    counts = new int[0][];
  }

  public double[] toArray() {
    double[] values = new double[size];
    for (int i = 0; i < size; i++) {
      values[i] = get(i);
    }
    return values;
  }
}

package thermotwin.analysis.recording;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable column of numbers, one a scan. NaN is a missing reading. */
public final class Series {
  /** Up to this size a derived column is worked out at once, which makes it quicker to read. */
  private static final int SHORT = 20_000;

  private static final double[] NONE = {};

  private final double[] values;
  private final @Nullable IntToDoubleFunction source;
  private final int offset;
  private final int size;

  private Series(double[] values, int offset, int size) {
    this(values, null, offset, size);
  }

  private Series(double[] values, @Nullable IntToDoubleFunction source, int offset, int size) {
    this.values = values;
    this.source = source;
    this.offset = offset;
    this.size = size;
  }

  public static Series of(double... values) {
    return new Series(values.clone(), 0, values.length);
  }

  /**
   * A column that follows from others. A long one is worked out as it is read and takes no memory,
   * so the function must always give the same for a scan.
   */
  public static Series derived(int size, IntToDoubleFunction atScan) {
    Series lazy = new Series(NONE, atScan, 0, size);
    return size > SHORT ? lazy : new Series(lazy.toArray(), 0, size);
  }

  public int size() {
    return size;
  }

  public double get(int scan) {
    int index = offset + Objects.checkIndex(scan, size);
    return source == null ? values[index] : source.applyAsDouble(index);
  }

  /** Scans {@code from} up to but not including {@code to}, without a copy. */
  public Series slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new Series(values, source, offset + from, to - from);
  }

  public Series map(DoubleUnaryOperator function) {
    double[] mapped = new double[size];
    for (int i = 0; i < size; i++) {
      mapped[i] = function.applyAsDouble(get(i));
    }
    return new Series(mapped, 0, size);
  }

  /** The readings that are not missing. */
  public DoubleStream valid() {
    DoubleStream all =
        source == null
            ? Arrays.stream(values, offset, offset + size)
            : IntStream.range(offset, offset + size).mapToDouble(source);
    return all.filter(value -> !Double.isNaN(value));
  }

  public double[] toArray() {
    return source == null
        ? Arrays.copyOfRange(values, offset, offset + size)
        : map(value -> value).values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that && Arrays.equals(toArray(), that.toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toArray());
  }

  @Override
  public String toString() {
    return size <= 20 ? Arrays.toString(toArray()) : size + " values";
  }

  /** Collects a column of unknown length. It only appends, so a snapshot needs no copy. */
  public static final class Builder {
    private double[] values;
    private int size;

    public Builder() {
      this(64);
    }

    public Builder(int expectedSize) {
      values = new double[Math.max(2, expectedSize)];
    }

    public void add(double value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, size + size / 2);
      }
      values[size++] = value;
    }

    public int size() {
      return size;
    }

    /** The values added so far. The builder stays usable. */
    public Series build() {
      return new Series(values, 0, size);
    }
  }
}

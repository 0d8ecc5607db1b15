package thermotwin.analysis.recording;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** An immutable column of numbers, one a scan. NaN is a missing reading. */
public final class Series {
  private final double[] values;
  private final int offset;
  private final int size;

  private Series(double[] values, int offset, int size) {
    this.values = values;
    this.offset = offset;
    this.size = size;
  }

  public static Series of(double... values) {
    return new Series(values.clone(), 0, values.length);
  }

  public int size() {
    return size;
  }

  public double get(int scan) {
    return values[offset + Objects.checkIndex(scan, size)];
  }

  /** Scans {@code from} up to but not including {@code to}, without a copy. */
  public Series slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new Series(values, offset + from, to - from);
  }

  public Series map(DoubleUnaryOperator function) {
    double[] mapped = new double[size];
    for (int i = 0; i < size; i++) {
      mapped[i] = function.applyAsDouble(values[offset + i]);
    }
    return new Series(mapped, 0, size);
  }

  /** The readings that are not missing. */
  public DoubleStream valid() {
    return Arrays.stream(values, offset, offset + size).filter(value -> !Double.isNaN(value));
  }

  public double[] toArray() {
    return Arrays.copyOfRange(values, offset, offset + size);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Series that
        && Arrays.equals(
            values, offset, offset + size, that.values, that.offset, that.offset + that.size);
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

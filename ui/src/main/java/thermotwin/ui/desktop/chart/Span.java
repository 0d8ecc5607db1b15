package thermotwin.ui.desktop.chart;

import java.util.DoubleSummaryStatistics;

/** A stretch of one axis. */
record Span(double from, double to) {
  /** The range of the values with a margin at each end, and never empty. */
  static Span around(DoubleSummaryStatistics values, double margin) {
    if (values.getCount() == 0) {
      return new Span(0, 1);
    }
    double low = Math.max(-1e100, values.getMin());
    double high = Math.min(1e100, values.getMax());
    double size = Math.max(Math.abs(low), Math.abs(high));
    double extra = high - low > size * 1e-9 ? (high - low) * margin : Math.max(0.5, size * 1e-3);
    return new Span(low - extra, high + extra);
  }

  static Span between(double one, double other) {
    return new Span(Math.min(one, other), Math.max(one, other));
  }

  double length() {
    return to - from;
  }

  /** 0 at its start and 1 at its end. */
  double shareOf(double value) {
    return (value - from) / length();
  }

  double at(double share) {
    return from + share * length();
  }

  /**
   * Longer by a factor, with the point at this share staying put. It stops short of rounding noise.
   */
  Span scaled(double factor, double share) {
    double length = length() * factor;
    return length < 1e-7 * Math.abs(at(share)) || length < 1e-30
        ? this
        : new Span(at(share) - share * length, at(share) + (1 - share) * length);
  }

  Span shifted(double share) {
    return new Span(at(share), at(1 + share));
  }
}

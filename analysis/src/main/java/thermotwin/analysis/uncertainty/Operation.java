package thermotwin.analysis.uncertainty;

import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** What a model can do, on plain numbers and on numbers that carry their derivatives. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum Operation {
  ADD((a, b) -> a + b, (a, b) -> a.add(b)),
  SUBTRACT((a, b) -> a - b, (a, b) -> a.subtract(b)),
  MULTIPLY((a, b) -> a * b, (a, b) -> a.multiply(b)),
  DIVIDE((a, b) -> a / b, (a, b) -> a.divide(b)),
  NEGATE(a -> -a, a -> a.negate()),
  // From here on, a model calls them by name.
  POW(Math::pow, Operation::power),
  SQRT(Math::sqrt, a -> a.sqrt()),
  EXP(Math::exp, a -> a.exp()),
  LN(Math::log, a -> a.log()),
  LOG(Math::log, a -> a.log()),
  LOG10(Math::log10, a -> a.log10()),
  SIN(Math::sin, a -> a.sin()),
  COS(Math::cos, a -> a.cos()),
  TAN(Math::tan, a -> a.tan()),
  ASIN(Math::asin, a -> a.asin()),
  ACOS(Math::acos, a -> a.acos()),
  ATAN(Math::atan, a -> a.atan()),
  ATAN2(Math::atan2, (a, b) -> a.atan2(b)),
  SINH(Math::sinh, a -> a.sinh()),
  COSH(Math::cosh, a -> a.cosh()),
  TANH(Math::tanh, a -> a.tanh()),
  ABS(a -> Math.abs(a), a -> a.abs()),
  MIN((a, b) -> Math.min(a, b), (a, b) -> a.getValue() <= b.getValue() ? a : b),
  MAX((a, b) -> Math.max(a, b), (a, b) -> a.getValue() >= b.getValue() ? a : b);

  final int arity;
  private final DoubleBinaryOperator plain;
  private final BinaryOperator<DerivativeStructure> differentiated;

  Operation(DoubleUnaryOperator plain, UnaryOperator<DerivativeStructure> differentiated) {
    this.arity = 1;
    this.plain = (a, unused) -> plain.applyAsDouble(a);
    this.differentiated = (a, unused) -> differentiated.apply(a);
  }

  Operation(DoubleBinaryOperator plain, BinaryOperator<DerivativeStructure> differentiated) {
    this.arity = 2;
    this.plain = plain;
    this.differentiated = differentiated;
  }

  boolean named() {
    return compareTo(POW) >= 0;
  }

  DerivativeStructure apply(DerivativeStructure a, DerivativeStructure b) {
    return differentiated.apply(a, b);
  }

  /** Whole columns at a time; the four loops of arithmetic are ones that the JIT vectorises. */
  void apply(double[] a, double[] b, double[] result) {
    switch (this) {
      case ADD -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = a[i] * b[i];
        }
      }
      case DIVIDE -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = a[i] / b[i];
        }
      }
      default -> {
        for (int i = 0; i < result.length; i++) {
          result[i] = plain.applyAsDouble(a[i], b[i]);
        }
      }
    }
  }

  /** A constant exponent must not go through exp(b·ln a), which fails for a ≤ 0. */
  private static DerivativeStructure power(DerivativeStructure base, DerivativeStructure exponent) {
    double[] partials = exponent.getAllDerivatives();
    for (int i = 1; i < partials.length; i++) {
      if (partials[i] != 0) {
        return base.pow(exponent);
      }
    }
    double[] derivatives = new double[base.getOrder() + 1];
    double factor = 1;
    for (int order = 0; order < derivatives.length && factor != 0; order++) {
      derivatives[order] = factor * Math.pow(base.getValue(), partials[0] - order);
      factor *= partials[0] - order;
    }
    return base.compose(derivatives);
  }
}

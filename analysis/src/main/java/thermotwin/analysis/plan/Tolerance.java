package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;

/**
 * How far readings may lie from the set-point, in the plan's unit. A bare number stands for {@code
 * {plus_minus: …}}.
 */
@JsonFormat(shape = JsonFormat.Shape.SCALAR)
public record Tolerance(
    @Quantity(value = Quantity.Kind.DIFFERENCE, plusMinus = true) @Nullable Double plusMinus,
    @Quantity(Quantity.Kind.DIFFERENCE) @Nullable Double below,
    @Quantity(Quantity.Kind.DIFFERENCE) @Nullable Double above) {
  public Tolerance {
    Require.that(
        plusMinus != null ? below == null && above == null : below != null && above != null,
        "",
        "is one number, or both `below` and `above`");
    Require.positive("plus_minus", plusMinus);
    Require.notNegative("below", below);
    Require.notNegative("above", above);
    Require.that(below == null || above == null || below + above > 0, "", "must not be zero");
  }

  public static Tolerance of(double plusMinus) {
    return new Tolerance(plusMinus, null, null);
  }

  public Band around(double setpoint) {
    return new Band(
        setpoint - Objects.requireNonNull(below != null ? below : plusMinus),
        setpoint + Objects.requireNonNull(above != null ? above : plusMinus));
  }
}

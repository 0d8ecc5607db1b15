package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.Quantity;
import thermotwin.analysis.internal.Require;

/** One input as a file writes it. Its size is given in exactly one way. */
public record Input(
    @JsonPropertyDescription("The name shown in reports") @Nullable String label,
    @JsonPropertyDescription("Terms of one group are also reported together")
        @Nullable String group,
    @JsonPropertyDescription("The estimate; 0 if left out") @Nullable Double value,
    @JsonPropertyDescription("If left out: rectangular with half_width, otherwise normal")
        @Nullable Distribution distribution,
    @JsonPropertyDescription("Standard uncertainty") @Nullable Double standard,
    @JsonPropertyDescription("Expanded uncertainty, with k")
        @Quantity(value = Quantity.Kind.NUMBER, plusMinus = true)
        @Nullable Double expanded,
    @JsonPropertyDescription("The coverage factor of expanded") @Nullable Double k,
    @JsonPropertyDescription("Half-width of a bounded distribution")
        @Quantity(value = Quantity.Kind.NUMBER, plusMinus = true)
        @Nullable Double halfWidth,
    @JsonPropertyDescription("A trapezoid's top width over its base width") @Nullable Double beta,
    @JsonPropertyDescription("Repeated readings, for a type A evaluation of their mean")
        @Nullable List<Double> observations,
    @JsonPropertyDescription("Degrees of freedom; infinite if left out") @Nullable Double dof,
    @JsonPropertyDescription("Sensitivity coefficient in a sum; 1 if left out")
        @Nullable Double sensitivity) {
  public Input {
    Require.finite("value", value);
    Require.notNegative("standard", standard);
    Require.notNegative("expanded", expanded);
    Require.positive("k", k);
    Require.notNegative("half_width", halfWidth);
    Require.finite("sensitivity", sensitivity);
    Require.that(
        dof == null || dof > 0, "dof", "must be positive, not {value}", String.valueOf(dof));
    Require.between("beta", beta, 0, 1);
    Require.that(
        Stream.of(standard, expanded, halfWidth, observations).filter(Objects::nonNull).count()
            <= 1,
        "",
        "has more than one of `standard`, `expanded`, `half_width` and `observations`, which exclude each other: give one");
    Require.that(
        expanded == null || k != null, "expanded", "needs its coverage factor, such as k: 2");
    Require.that(k == null || expanded != null, "k", "belongs with expanded, which is missing");
    Require.that(
        halfWidth == null || distribution == null || distribution.bounded(),
        "half_width",
        "does not fit a normal or t distribution: give standard, or expanded and k");
    Require.that(
        distribution != Distribution.TRAPEZOIDAL || beta != null,
        "distribution",
        "trapezoidal needs beta, the top width over the base width");
    Require.that(
        beta == null || distribution == Distribution.TRAPEZOIDAL,
        "beta",
        "belongs with distribution: trapezoidal");
    Require.that(
        distribution != Distribution.T || dof != null || observations != null,
        "distribution",
        "t needs dof");
    if (observations != null) {
      observations = List.copyOf(observations);
      Require.that(observations.size() >= 2, "observations", "needs at least two readings");
      observations.forEach(reading -> Require.finite("observations", reading));
      Require.that(value == null, "value", "must be left out: it is the mean of the observations");
      Require.that(
          distribution == null || !distribution.bounded(),
          "distribution",
          "must be t or normal for observations");
    }
  }

  /** The input as a new term of a budget. */
  public Term toTerm(String key) {
    Require.that(
        sized(),
        key,
        "needs standard, expanded with k, `half_width` or observations (standard: 0 if exact)");
    return applyTo(Term.normal(key, key, 0));
  }

  /**
   * The term with what this input states, and the rest as it was. A new size brings its own degrees
   * of freedom; a new bounded shape alone keeps the half-width.
   */
  Term applyTo(Term old) {
    Term base =
        observations == null
            ? old
            : Term.observed(
                old.key(), old.label(), observations.stream().mapToDouble(x -> x).toArray());
    Distribution shape = distribution != null ? distribution : shapeFor(base.distribution());
    double ratio = beta != null ? beta : base.beta();
    double u = base.standard();
    if (standard != null) {
      u = standard;
    } else if (expanded != null && k != null) {
      u = expanded / k;
    } else if (halfWidth != null) {
      u = halfWidth / shape.divisor(ratio);
    } else if (shape != base.distribution() && shape.bounded() && base.distribution().bounded()) {
      u = base.size() / shape.divisor(ratio);
    }
    double degrees = sized() && observations == null ? Double.POSITIVE_INFINITY : base.dof();
    return new Term(
        old.key(),
        label != null ? label : old.label(),
        group != null ? group : old.group(),
        value != null ? value : base.value(),
        shape,
        u,
        ratio,
        sensitivity != null ? sensitivity : old.sensitivity(),
        dof != null ? dof : degrees);
  }

  private Distribution shapeFor(Distribution old) {
    if (halfWidth != null) {
      return old.bounded() ? old : Distribution.RECTANGULAR;
    }
    return standard != null || expanded != null ? Distribution.NORMAL : old;
  }

  private boolean sized() {
    return standard != null || expanded != null || halfWidth != null || observations != null;
  }
}

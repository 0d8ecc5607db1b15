package thermotwin.analysis.uncertainty;

import com.fasterxml.jackson.annotation.JsonFormat;
import thermotwin.analysis.internal.Require;

/** The correlation coefficient of two inputs. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Correlation(String first, String second, double coefficient) {
  public Correlation {
    Require.that(
        Math.abs(coefficient) <= 1,
        "coefficient",
        "must be from -1 to 1, not {value}",
        coefficient);
    Require.that(!first.equals(second), "", "pairs {input} with itself", first);
  }
}

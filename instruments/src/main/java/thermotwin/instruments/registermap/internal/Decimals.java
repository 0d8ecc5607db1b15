package thermotwin.instruments.registermap.internal;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/** The implied decimal places of an integer: a fixed number, or the register that holds it. */
@JsonFormat(shape = JsonFormat.Shape.SCALAR)
public record Decimals(@Nullable Integer fixed, @Nullable Integer at) {
  public static final int MOST = 4;

  public Decimals {
    Require.that(
        (fixed == null) != (at == null), "at", "or a fixed number must be given, and not both");
    Require.between("fixed", fixed, 0, MOST);
    Require.between("at", at, 0, RegisterMap.LAST_ADDRESS);
  }
}

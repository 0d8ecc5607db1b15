package thermotwin.instruments.registermap.internal;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.thermometry.TemperatureUnit;

/**
 * A value's temperature unit: a fixed one, or the register that tells it.
 *
 * @param codes what the register holds for C, F and K
 * @param characters in place of codes, the length of a text such as "°C", a character a register
 */
@JsonFormat(shape = JsonFormat.Shape.SCALAR)
public record UnitSource(
    @Nullable TemperatureUnit fixed,
    @Nullable Integer at,
    Map<String, Integer> codes,
    @Nullable Integer characters) {

  public UnitSource {
    Require.that(
        (fixed == null) != (at == null), "at", "or a fixed unit must be given, and not both");
    Require.between("characters", characters, 2, Identification.MAX_CHARACTERS);
    Require.between(
        "at", at, 0, RegisterMap.LAST_ADDRESS + 1 - Objects.requireNonNullElse(characters, 1));
    Require.that(
        at == null
            ? codes.isEmpty() && characters == null
            : codes.isEmpty() != (characters == null),
        "at",
        "goes with either `codes` or `characters`");
    Require.that(Set.of("C", "F", "K").containsAll(codes.keySet()), "codes", "are for C, F and K");
    Require.that(Set.copyOf(codes.values()).size() == codes.size(), "codes", "must differ");
    codes.forEach((unit, code) -> Require.between("codes." + unit, code, 0, 0xffff));
    codes = Collections.unmodifiableMap(new TreeMap<>(codes));
  }

  public Optional<TemperatureUnit> ofCode(int code) {
    return codes.entrySet().stream()
        .filter(entry -> entry.getValue() == code)
        .map(entry -> TemperatureUnit.valueOf(entry.getKey()))
        .findFirst();
  }
}

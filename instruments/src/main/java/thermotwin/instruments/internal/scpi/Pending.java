package thermotwin.instruments.internal.scpi;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command that holds up its session until something has happened; it may then reply. */
public record Pending(BooleanSupplier finished, Supplier<@Nullable String> reply) {
  public static Pending done(@Nullable String reply) {
    return new Pending(() -> true, () -> reply);
  }
}

package thermotwin.analysis.internal.plugin;

import org.jspecify.annotations.Nullable;

/**
 * A provider and where it came from.
 *
 * @param plugin null for one that is part of the product
 */
public record Provided<T>(String name, T provider, @Nullable Plugin plugin) {}

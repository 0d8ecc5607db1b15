package thermotwin.scenarios.plan;

import java.nio.file.Path;

/**
 * A file that a plan pulled in.
 *
 * @param key the one that names it, such as {@code certificates.reel.file}
 */
public record PlanReference(String key, Path file) {}

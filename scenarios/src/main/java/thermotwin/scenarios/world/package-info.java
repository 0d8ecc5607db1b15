/** Worlds drawn from a scenario, each with the certificates that its lab would hold. */
@NullMarked
package thermotwin.scenarios.world;

import org.jspecify.annotations.NullMarked;

/** A twin behind emulated instruments. */
@NullMarked
package thermotwin.scenarios.bench;

import org.jspecify.annotations.NullMarked;

/** How run.db is written, chained and read. */
@NullMarked
package thermotwin.instruments.store.internal;

import org.jspecify.annotations.NullMarked;

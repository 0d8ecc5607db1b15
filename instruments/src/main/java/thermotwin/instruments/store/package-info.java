/** The run file: append-only, hash-chained SQLite. */
@NullMarked
package thermotwin.instruments.store;

import org.jspecify.annotations.NullMarked;

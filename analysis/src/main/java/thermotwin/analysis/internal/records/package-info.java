/** Reads and changes a file's records by the paths of their keys. */
@NullMarked
package thermotwin.analysis.internal.records;

import org.jspecify.annotations.NullMarked;

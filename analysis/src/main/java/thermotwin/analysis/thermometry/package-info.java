/** Reference functions that relate temperature to a sensor's signal. */
@NullMarked
package thermotwin.analysis.thermometry;

import org.jspecify.annotations.NullMarked;

/** Estimating a model's parameters from measurements. */
@NullMarked
package thermotwin.twin.fit;

import org.jspecify.annotations.NullMarked;

/** The contents of twin.yaml, as records that refuse impossible values. */
@NullMarked
package thermotwin.twin.spec;

import org.jspecify.annotations.NullMarked;

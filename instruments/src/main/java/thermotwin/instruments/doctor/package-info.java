/** Identifies an instrument and tries what its driver relies on. */
@NullMarked
package thermotwin.instruments.doctor;

import org.jspecify.annotations.NullMarked;

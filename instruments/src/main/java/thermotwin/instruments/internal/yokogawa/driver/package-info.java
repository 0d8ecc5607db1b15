/** Reads a Yokogawa recorder, and never sets it up. */
@NullMarked
package thermotwin.instruments.internal.yokogawa.driver;

import org.jspecify.annotations.NullMarked;

/** Driver for the Keysight 34970A, 34972A and DAQ970A. */
@NullMarked
package thermotwin.instruments.internal.keysight.driver;

import org.jspecify.annotations.NullMarked;

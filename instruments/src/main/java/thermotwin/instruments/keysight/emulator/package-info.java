/** Emulates the Keysight 34970A and 34972A. */
@NullMarked
package thermotwin.instruments.keysight.emulator;

import org.jspecify.annotations.NullMarked;

/** Emulates the Keysight 34970A and 34972A. */
@NullMarked
package thermotwin.instruments.internal.keysight.emulator;

import org.jspecify.annotations.NullMarked;

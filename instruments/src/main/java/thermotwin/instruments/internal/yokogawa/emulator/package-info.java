/** Emulates the Yokogawa GM10. */
@NullMarked
package thermotwin.instruments.internal.yokogawa.emulator;

import org.jspecify.annotations.NullMarked;

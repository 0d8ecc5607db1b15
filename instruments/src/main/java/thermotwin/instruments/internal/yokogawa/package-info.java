/** Yokogawa SMARTDAC+ recorders: GM10, GP10, GP20, GX10 and GX20. */
@NullMarked
package thermotwin.instruments.internal.yokogawa;

import org.jspecify.annotations.NullMarked;

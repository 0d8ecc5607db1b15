/** The Keysight 34970A and its successors. */
@NullMarked
package thermotwin.instruments.internal.keysight;

import org.jspecify.annotations.NullMarked;

/** Emulates the Graphtec GL840. */
@NullMarked
package thermotwin.instruments.internal.graphtec.emulator;

import org.jspecify.annotations.NullMarked;

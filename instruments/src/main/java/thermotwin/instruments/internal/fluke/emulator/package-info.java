/** Emulates the Fluke 2638A Hydra and a Fluke/Hart bath. */
@NullMarked
package thermotwin.instruments.internal.fluke.emulator;

import org.jspecify.annotations.NullMarked;

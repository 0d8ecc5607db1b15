/** Emulates the SCPI port of a Watlow F4T. */
@NullMarked
package thermotwin.instruments.internal.watlow.emulator;

import org.jspecify.annotations.NullMarked;

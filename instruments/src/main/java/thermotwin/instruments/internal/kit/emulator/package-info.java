/** The instrument's end of a plug-in's logger. */
@NullMarked
package thermotwin.instruments.internal.kit.emulator;

import org.jspecify.annotations.NullMarked;

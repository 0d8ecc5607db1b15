/** What emulators measure and control, the pace of their clock, and a logger's conversions. */
@NullMarked
package thermotwin.instruments.emulator;

import org.jspecify.annotations.NullMarked;

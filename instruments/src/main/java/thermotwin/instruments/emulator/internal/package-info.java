/** Parts that the makers' emulators share: clock, scan engine and channel settings. */
@NullMarked
package thermotwin.instruments.emulator.internal;

import org.jspecify.annotations.NullMarked;

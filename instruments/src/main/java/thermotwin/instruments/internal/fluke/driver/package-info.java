/** Drivers for the Fluke 2638A and 1586A loggers and for Fluke/Hart baths. */
@NullMarked
package thermotwin.instruments.internal.fluke.driver;

import org.jspecify.annotations.NullMarked;

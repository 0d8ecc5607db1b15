/** Reads a Graphtec recorder, and never sets it up. */
@NullMarked
package thermotwin.instruments.internal.graphtec.driver;

import org.jspecify.annotations.NullMarked;

/** The Graphtec GL840 and GL820. */
@NullMarked
package thermotwin.instruments.internal.graphtec;

import org.jspecify.annotations.NullMarked;

/** The Watlow F4T, by SCPI. */
@NullMarked
package thermotwin.instruments.internal.watlow;

import org.jspecify.annotations.NullMarked;

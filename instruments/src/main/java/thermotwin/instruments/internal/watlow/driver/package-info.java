/** Driver for the Watlow F4T over SCPI. */
@NullMarked
package thermotwin.instruments.internal.watlow.driver;

import org.jspecify.annotations.NullMarked;

/** The client's end of a byte stream: addresses, raw TCP, serial lines and VXI-11. */
@NullMarked
package thermotwin.instruments.transport;

import org.jspecify.annotations.NullMarked;

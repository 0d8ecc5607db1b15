/** The file that says where a Modbus unit keeps what. It holds no protocol code. */
@NullMarked
package thermotwin.instruments.registermap.internal;

import org.jspecify.annotations.NullMarked;

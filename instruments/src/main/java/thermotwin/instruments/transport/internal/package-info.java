/** The client's byte streams, and the link that recovers them. */
@NullMarked
package thermotwin.instruments.transport.internal;

import org.jspecify.annotations.NullMarked;

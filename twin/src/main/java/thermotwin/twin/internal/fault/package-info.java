/** Which faults act at a given time. */
@NullMarked
package thermotwin.twin.internal.fault;

import org.jspecify.annotations.NullMarked;

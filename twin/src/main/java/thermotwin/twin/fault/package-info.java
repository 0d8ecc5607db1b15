/** Which faults act at a given time. */
@NullMarked
package thermotwin.twin.fault;

import org.jspecify.annotations.NullMarked;

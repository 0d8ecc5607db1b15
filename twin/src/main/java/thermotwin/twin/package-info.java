/** What is physically true: equipment, its controller, and the sensors wired to a logger. */
@NullMarked
package thermotwin.twin;

import org.jspecify.annotations.NullMarked;

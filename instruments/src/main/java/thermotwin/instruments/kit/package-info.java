/** What a plug-in jar implements to add a logger. */
@NullMarked
package thermotwin.instruments.kit;

import org.jspecify.annotations.NullMarked;

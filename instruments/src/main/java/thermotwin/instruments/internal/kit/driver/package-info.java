/** The client's end of a plug-in's logger. */
@NullMarked
package thermotwin.instruments.internal.kit.driver;

import org.jspecify.annotations.NullMarked;

/** What an emulated instrument and the link that carries it know of each other. */
@NullMarked
package thermotwin.instruments.internal.device;

import org.jspecify.annotations.NullMarked;

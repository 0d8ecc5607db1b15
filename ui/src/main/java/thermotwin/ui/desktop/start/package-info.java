/** The first screen: the ways in, and the recent runs. */
@NullMarked
package thermotwin.ui.desktop.start;

import org.jspecify.annotations.NullMarked;

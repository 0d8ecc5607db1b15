/** The screen of a survey in progress. */
@NullMarked
package thermotwin.ui.desktop.live;

import org.jspecify.annotations.NullMarked;

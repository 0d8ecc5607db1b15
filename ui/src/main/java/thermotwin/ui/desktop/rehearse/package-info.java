/** The screen that validates a plan on its twin, and fits a twin to a log. */
@NullMarked
package thermotwin.ui.desktop.rehearse;

import org.jspecify.annotations.NullMarked;

/** The screen on which a plan is written. */
@NullMarked
package thermotwin.ui.desktop.plan;

import org.jspecify.annotations.NullMarked;

/** The desktop application: its launch, and the way from each screen to the next. */
@NullMarked
package thermotwin.ui.desktop;

import org.jspecify.annotations.NullMarked;

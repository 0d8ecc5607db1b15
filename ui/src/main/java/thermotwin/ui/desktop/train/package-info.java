/** The training screens. */
@NullMarked
package thermotwin.ui.desktop.train;

import org.jspecify.annotations.NullMarked;

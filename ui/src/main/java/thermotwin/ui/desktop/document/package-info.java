/** Shows a report's blocks on screen. */
@NullMarked
package thermotwin.ui.desktop.document;

import org.jspecify.annotations.NullMarked;

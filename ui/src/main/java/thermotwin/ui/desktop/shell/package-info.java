/** The window that every screen lives in: navigation, settings, background work and messages. */
@NullMarked
package thermotwin.ui.desktop.shell;

import org.jspecify.annotations.NullMarked;

/** Draws the report model's charts on screen, where they can be zoomed and turned. */
@NullMarked
package thermotwin.ui.desktop.chart;

import org.jspecify.annotations.NullMarked;

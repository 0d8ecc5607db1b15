/** The screens of recorded data: a log's preview, and an assessment with its report. */
@NullMarked
package thermotwin.ui.desktop.results;

import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
package thermotwin.ui.cli;

import org.jspecify.annotations.NullMarked;

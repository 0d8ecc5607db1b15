/** Reading the logs that loggers and their software export. */
@NullMarked
package thermotwin.analysis.logfile;

import org.jspecify.annotations.NullMarked;

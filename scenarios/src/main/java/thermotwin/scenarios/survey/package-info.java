/** Runs a plan against instruments, and analyses runs and logs. */
@NullMarked
package thermotwin.scenarios.survey;

import org.jspecify.annotations.NullMarked;

/** One survey of a drawn world, set beside what was true in it. */
@NullMarked
package thermotwin.scenarios.validation.internal.trial;

import org.jspecify.annotations.NullMarked;

/** Finds and loads plans and scenarios. */
@NullMarked
package thermotwin.scenarios.plan;

import org.jspecify.annotations.NullMarked;

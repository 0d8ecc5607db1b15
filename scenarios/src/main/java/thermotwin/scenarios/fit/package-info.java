/** Making a twin from a recorded transient or a past survey. */
@NullMarked
package thermotwin.scenarios.fit;

import org.jspecify.annotations.NullMarked;

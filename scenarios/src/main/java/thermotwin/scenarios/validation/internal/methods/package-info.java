/** What each bundled method reports, and what the true value of that is. */
@NullMarked
package thermotwin.scenarios.validation.internal.methods;

import org.jspecify.annotations.NullMarked;

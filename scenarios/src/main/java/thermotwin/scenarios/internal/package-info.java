/** What the packages of this module share, and no one else may use. */
@NullMarked
package thermotwin.scenarios.internal;

import org.jspecify.annotations.NullMarked;

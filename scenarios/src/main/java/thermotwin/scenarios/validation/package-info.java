/** Checks a method's stated uncertainty and verdict against the twin's truth. */
@NullMarked
package thermotwin.scenarios.validation;

import org.jspecify.annotations.NullMarked;

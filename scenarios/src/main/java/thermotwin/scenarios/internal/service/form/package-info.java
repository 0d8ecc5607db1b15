/** A file's records as a form edits them, and what can be pasted or proposed into one. */
@NullMarked
package thermotwin.scenarios.internal.service.form;

import org.jspecify.annotations.NullMarked;

/**
 * Forms made from a file's records, so that every key has a field and its error stands beside it.
 */
@NullMarked
package thermotwin.ui.desktop.form;

import org.jspecify.annotations.NullMarked;

/** Reading the files that people write, and telling them what is wrong in one. */
@NullMarked
package thermotwin.analysis.input;

import org.jspecify.annotations.NullMarked;

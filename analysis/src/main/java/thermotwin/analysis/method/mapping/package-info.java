/** Temperature mapping of a storage area, after WHO TRS 961. */
@NullMarked
package thermotwin.analysis.method.mapping;

import org.jspecify.annotations.NullMarked;

/** What a result's folder holds, and its earlier revisions. */
@NullMarked
package thermotwin.scenarios.internal.result;

import org.jspecify.annotations.NullMarked;

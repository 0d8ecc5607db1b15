/** What the methods share: corrections, hold finding, data checks, rules and report parts. */
@NullMarked
package thermotwin.analysis.method.internal;

import org.jspecify.annotations.NullMarked;

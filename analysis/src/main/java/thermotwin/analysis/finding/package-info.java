/** What a check found and what a pass requires, as data; words are made from it last. */
@NullMarked
package thermotwin.analysis.finding;

import org.jspecify.annotations.NullMarked;

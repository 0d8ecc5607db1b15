/** Uncertainty budgets (JCGM 100 and 101), rounding, and decisions on conformity. */
@NullMarked
package thermotwin.analysis.uncertainty;

import org.jspecify.annotations.NullMarked;

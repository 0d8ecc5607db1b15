/** What the lab intends and believes: the content of plan.yaml. */
@NullMarked
package thermotwin.analysis.plan;

import org.jspecify.annotations.NullMarked;

/**
 * The instrument families, bundled or from plug-in jars: where the two ends of the wire are listed.
 */
@NullMarked
package thermotwin.instruments.family.internal;

import org.jspecify.annotations.NullMarked;

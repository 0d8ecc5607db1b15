/** Finds the providers of methods, instruments and equipment, bundled or in plug-in jars. */
@NullMarked
package thermotwin.analysis.internal.plugin;

import org.jspecify.annotations.NullMarked;

/** The methods that turn a plan and its readings into a verdict; one sub-package a method. */
@NullMarked
package thermotwin.analysis.method;

import org.jspecify.annotations.NullMarked;

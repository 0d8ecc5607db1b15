/** A lab's folder: its people, and its issued and signed reports. */
@NullMarked
package thermotwin.scenarios.internal.lab;

import org.jspecify.annotations.NullMarked;

/** What every driver implements and shares. */
@NullMarked
package thermotwin.instruments.driver.internal;

import org.jspecify.annotations.NullMarked;

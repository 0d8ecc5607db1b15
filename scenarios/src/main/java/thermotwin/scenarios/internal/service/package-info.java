/** What the commands and the screens ask of the other modules, beyond their API. */
@NullMarked
package thermotwin.scenarios.internal.service;

import org.jspecify.annotations.NullMarked;

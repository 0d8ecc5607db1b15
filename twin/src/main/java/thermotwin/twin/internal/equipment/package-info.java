/** Ovens, autoclaves, baths and cold rooms, assembled from network parts. */
@NullMarked
package thermotwin.twin.internal.equipment;

import org.jspecify.annotations.NullMarked;

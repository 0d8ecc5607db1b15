/** What a plug-in needs to add a kind of equipment: start from {@link EquipmentKind}. */
@NullMarked
package thermotwin.twin.kind;

import org.jspecify.annotations.NullMarked;

package example;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;
import thermotwin.twin.spec.Control;
import thermotwin.twin.spec.Equipment;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Load;
import thermotwin.twin.spec.Point;

/** The keys of {@code kind: hot-plate}: an aluminium plate, heated under its middle. */
public record HotPlate(
    @JsonPropertyDescription("Width, depth and thickness.") Point sizeM,
    @JsonPropertyDescription("The element's power.") double powerW,
    @JsonPropertyDescription("What its top loses to the room.") @JsonProperty(defaultValue = "12")
        double lossWPerM2K,
    @JsonPropertyDescription("The controller.") @JsonProperty(defaultValue = "{}") Control control,
    @JsonPropertyDescription("By default the room's.") @Nullable Double startCelsius)
    implements Equipment {
  public HotPlate {
    // A message that opens with a key is shown with that key's line.
    if (!(sizeM.x() > 0 && sizeM.y() > 0 && sizeM.z() > 0)) {
      throw new IllegalArgumentException("size_m must be positive");
    } else if (!(powerW > 0)) {
      throw new IllegalArgumentException("power_w must be positive");
    } else if (!(lossWPerM2K > 0)) {
      throw new IllegalArgumentException("loss_w_per_m2_k must be positive");
    }
  }

  @Override
  public @Nullable Load load() {
    return null;
  }

  @Override
  public boolean canSuffer(Fault.Kind kind) {
    return kind == Fault.Kind.POWER_CUT || kind == Fault.Kind.FAILED_ELEMENT;
  }
}

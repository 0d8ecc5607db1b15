package thermotwin.instruments.rack;

import thermotwin.instruments.internal.Choices;

/** Some controllers that can be emulated; {@link Models} names them all. */
public enum ControllerModel {
  WATLOW_F4T,
  EUROTHERM_2400,
  EUROTHERM_3200,
  /** A bath with the Hart ASCII commands. It has no LAN port; on TCP it stands behind a gateway. */
  FLUKE_7341;

  /** The model with an id such as {@code watlow-f4t}. */
  public static ControllerModel named(String id) {
    return Choices.named("controller model", values(), id);
  }

  public String id() {
    return Choices.id(this);
  }
}

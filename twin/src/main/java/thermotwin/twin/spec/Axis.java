package thermotwin.twin.spec;

/** A direction in the equipment, seen from its door. */
public enum Axis {
  WIDTH(0),
  DEPTH(1),
  HEIGHT(2);

  private final int index;

  Axis(int index) {
    this.index = index;
  }

  /** The axis as {@link Point#along} numbers it. */
  public int index() {
    return index;
  }
}

package thermotwin.instruments.emulator;

/** A way in which a real unit may behave, where its documents disagree or say nothing. */
public enum Quirk {
  /** A 2700's data store is overwritten by each scan, although it is set to store them all. */
  OVERWRITES_STORE,
  /** A SCPI query that is left waiting by its client holds up all others, until a device clear. */
  WAITS_FOR_ABSENT_CLIENT
}

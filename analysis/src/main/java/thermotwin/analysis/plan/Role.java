package thermotwin.analysis.plan;

/** What a channel is for. */
public enum Role {
  /** The lab's own sensor, under survey. */
  TEST,
  /** The equipment's own control, recording or load sensor. */
  PROCESS,
  /** Logged beside the others but not held to the tolerance: pressure, ambient, a door switch. */
  AUXILIARY
}

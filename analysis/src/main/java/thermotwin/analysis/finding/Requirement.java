package thermotwin.analysis.finding;

/**
 * A criterion, and what the evidence shows of it.
 *
 * @param equipmentFails whether it is not met through the equipment's fault
 */
public record Requirement(
    Criterion criterion, State state, boolean equipmentFails, Message evidence) {
  /** Gravest first. */
  public enum State {
    /** The evidence shows the opposite. */
    NOT_MET,
    /** The plan claims it, and the evidence is missing or doubtful. */
    NOT_SHOWN,
    /** Outside what was asked. */
    NOT_CHECKED,
    MET
  }
}

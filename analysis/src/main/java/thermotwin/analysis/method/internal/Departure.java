package thermotwin.analysis.method.internal;

import thermotwin.analysis.finding.Message;
import thermotwin.analysis.method.Phase;

/**
 * What follows a hold, to the end of its stage.
 *
 * @param rule the first of the rules that explains it
 * @param side +1 upwards and −1 downwards
 * @param reason what shows that, or what speaks against every rule
 */
public record Departure(Rule rule, int side, Message reason) {

  /** In the order in which they are tried. */
  public enum Rule {
    /** The plan says when the equipment left the set-point. */
    DECLARED,
    /** A set-point in the log changes. */
    LOGGED,
    /** It goes on to the plan's next set-point without dwelling. */
    NEXT_SETPOINT,
    /** It keeps moving towards the room at a cooling pace. */
    COOL_DOWN,
    /** Every test sensor drops towards the room within minutes of the first. */
    WITHDRAWAL,
    /** None of them. */
    UNEXPLAINED
  }

  /** Whether the equipment was meant to cross the limit on this side. */
  public boolean isMeantToCross(int limitSide) {
    return rule == Rule.DECLARED
        || rule == Rule.LOGGED
        || (rule == Rule.NEXT_SETPOINT && side == limitSide);
  }

  /** The kind of {@link Phase} that it is. */
  String kind(StageTarget target) {
    return switch (rule) {
      case DECLARED, LOGGED ->
          target.stage().sideOfNext() == 0 && side == Room.of(target).side()
              ? Phase.COOL_DOWN
              : Phase.TRANSITION;
      case NEXT_SETPOINT -> Phase.TRANSITION;
      case COOL_DOWN -> Phase.COOL_DOWN;
      case WITHDRAWAL -> Phase.WITHDRAWAL;
      case UNEXPLAINED -> Phase.UNEXPLAINED;
    };
  }
}

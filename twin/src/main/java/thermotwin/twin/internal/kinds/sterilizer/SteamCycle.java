package thermotwin.twin.internal.kinds.sterilizer;

import thermotwin.twin.spec.Sterilizer;

/** The sequence of a steriliser: which of its pump and steam valve works when. */
final class SteamCycle {
  enum Phase {
    WAITING,
    EVACUATING,
    PULSING,
    STERILISING,
    DRYING,
    FINISHED
  }

  /** A pressure that is not reached in this time is given up, as with a weak pump. */
  private static final double PULSE_TIMEOUT_S = 600;

  private final Sterilizer sterilizer;
  private Phase phase = Phase.WAITING;
  private int evacuations;
  private double inPhaseS;
  private double heldS;
  private boolean again;

  SteamCycle(Sterilizer sterilizer) {
    this.sterilizer = sterilizer;
  }

  /** A new set-point that comes after the hold starts another cycle, once this one has dried. */
  void setpointChanged() {
    again |= phase == Phase.DRYING || phase == Phase.FINISHED;
  }

  /** The phase of the coming step. Poor air removal ends each evacuation early. */
  Phase next(
      double stepS, double pressureKpa, boolean demand, boolean atTemperature, double poorRemoval) {
    if (again && phase == Phase.FINISHED) {
      again = false;
      phase = Phase.WAITING;
      evacuations = 0;
      heldS = 0;
    }
    Sterilizer.AirRemoval removal = sterilizer.airRemoval();
    double vacuumKpa =
        removal.vacuumKpa() + poorRemoval * (removal.pulseKpa() - removal.vacuumKpa());
    boolean late = inPhaseS >= PULSE_TIMEOUT_S;
    Phase next =
        switch (phase) {
          case WAITING ->
              !demand ? phase : removal.pulses() > 0 ? Phase.EVACUATING : Phase.STERILISING;
          case EVACUATING ->
              pressureKpa > vacuumKpa && !late
                  ? phase
                  : ++evacuations < removal.pulses() ? Phase.PULSING : Phase.STERILISING;
          case PULSING -> pressureKpa < removal.pulseKpa() && !late ? phase : Phase.EVACUATING;
          case STERILISING -> heldS > sterilizer.holdMin() * 60 ? Phase.DRYING : phase;
          case DRYING -> inPhaseS >= sterilizer.dryingMin() * 60 ? Phase.FINISHED : phase;
          case FINISHED -> phase;
        };
    inPhaseS = next == phase ? inPhaseS + stepS : stepS;
    phase = next;
    if (phase == Phase.STERILISING && (atTemperature || heldS > 0)) {
      heldS += stepS;
    }
    return phase;
  }
}

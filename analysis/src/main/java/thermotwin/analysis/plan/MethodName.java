package thermotwin.analysis.plan;

import thermotwin.analysis.internal.yaml.Scalars;

/** The first methods of analysis. Further ones are known by their names alone. */
public enum MethodName {
  AMS2750,
  AMS2750_SAT,
  DKD_R_5_7,
  IEC_60068_3_5,
  STEAM,
  MAPPING,
  RADIATION_SCALE;

  /** As in a plan and on the command line: {@code dkd-r-5-7}. */
  @Override
  public String toString() {
    return Scalars.spelling(this);
  }
}

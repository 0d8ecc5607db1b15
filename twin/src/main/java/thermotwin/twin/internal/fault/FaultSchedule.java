package thermotwin.twin.internal.fault;

import java.util.List;
import org.jspecify.annotations.Nullable;
import thermotwin.twin.spec.Fault;

/** The faults of a running twin: those of its file, and those injected since. */
public final class FaultSchedule {
  private Fault[] all;

  public FaultSchedule(List<Fault> faults) {
    all = faults.toArray(Fault[]::new);
  }

  public void replaceAll(List<Fault> faults) {
    all = faults.toArray(Fault[]::new);
  }

  /** The worst severity of a kind at this time, or 0. */
  public double severity(Fault.Kind kind, double timeS) {
    double worst = 0;
    for (Fault fault : all) {
      if (acts(fault, kind, timeS)) {
        worst = Math.max(worst, fault.strength());
      }
    }
    return worst;
  }

  public boolean acts(Fault.Kind kind, double timeS) {
    return severity(kind, timeS) > 0;
  }

  /** The fault of a kind that acts on a channel at this time. */
  public @Nullable Fault onChannel(Fault.Kind kind, int channel, double timeS) {
    for (Fault fault : all) {
      if (acts(fault, kind, timeS)
          && (is(fault.channel(), channel) || is(fault.otherChannel(), channel))) {
        return fault;
      }
    }
    return null;
  }

  /** The fault of a kind that acts on a zone, counted from 0, at this time. */
  public @Nullable Fault inZone(Fault.Kind kind, int zone, double timeS) {
    for (Fault fault : all) {
      if (acts(fault, kind, timeS)
          && (fault.zone() == null ? zone == 0 : is(fault.zone(), zone + 1))) {
        return fault;
      }
    }
    return null;
  }

  private static boolean acts(Fault fault, Fault.Kind kind, double timeS) {
    return fault.kind() == kind && fault.strength() > 0 && isDue(fault, timeS);
  }

  private static boolean isDue(Fault fault, double timeS) {
    double sinceS = timeS - fault.fromMin() * 60;
    Double untilMin = fault.untilMin();
    Double everyMin = fault.everyMin();
    if (sinceS < 0 || untilMin == null) {
      return sinceS >= 0;
    }
    return (everyMin == null ? sinceS : sinceS % (everyMin * 60))
        < (untilMin - fault.fromMin()) * 60;
  }

  private static boolean is(@Nullable Integer given, int number) {
    return given != null && given == number;
  }
}

package thermotwin.analysis.method.internal.ams2750;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.Probe;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Role;
import thermotwin.analysis.plan.SatOptions;
import thermotwin.analysis.recording.Recording;

/** Which sensor is tested against which in a system accuracy test. */
final class Pairing {
  private Pairing() {}

  /**
   * Without a list of channels, the reference channel is the test sensor and the others are under
   * test.
   */
  static List<Probe> withRoles(Plan plan, Recording recording, List<Probe> probes) {
    if (plan.listsChannels()) {
      return probes;
    }
    String reference = plan.referenceChannel();
    if (reference == null) {
      throw new InputException(
          "ams2750-sat needs to know the test sensor: give --reference-channel, or a plan that lists the channels");
    }
    String test =
        ChannelNames.find(recording.withChannels(recording.temperatures()), reference).name();
    return probes.stream()
        .map(
            probe ->
                new Probe(
                    PlanParts.unlisted(
                        probe.name(), probe.name().equals(test) ? Role.TEST : Role.PROCESS),
                    probe.values()))
        .toList();
  }

  static List<SatOptions.Pair> pairs(Plan plan, List<PlannedChannel> channels) {
    List<PlannedChannel> tests = Locations.tests(channels);
    List<PlannedChannel> process =
        channels.stream().filter(channel -> channel.role() == Role.PROCESS).toList();
    List<String> testNames = Locations.names(tests);
    List<String> processNames =
        Stream.concat(process.stream().map(PlannedChannel::name), Stream.of(Plan.CONTROLLER))
            .toList();
    for (SatOptions.Pair pair : plan.sat().pairs()) {
      if (!testNames.contains(pair.test()) || !processNames.contains(pair.process())) {
        throw new InputException(
            "sat.pairs names an "
                + (testNames.contains(pair.test())
                    ? Names.unknown("process sensor", pair.process(), processNames)
                    : Names.unknown("test sensor", pair.test(), testNames)));
      }
    }
    if (plan.sat().pairs().isEmpty() && process.isEmpty()) {
      throw new InputException(
          "sat.pairs: there is no process sensor to test; list a channel with 'role: process', or a pair with 'process: controller'");
    }
    return !plan.sat().pairs().isEmpty()
        ? plan.sat().pairs()
        : process.stream()
            .map(
                sensor ->
                    new SatOptions.Pair(
                        sensor.name(),
                        Collections.min(
                                tests, Comparator.comparingDouble(test -> distance(sensor, test)))
                            .name(),
                        null))
            .toList();
  }

  static void checkAllPaired(Plan plan, List<SatOptions.Pair> pairs, Findings findings) {
    List<String> unpaired =
        plan.channels().stream()
            .filter(channel -> channel.role() == Role.PROCESS)
            .map(PlannedChannel::name)
            .filter(name -> pairs.stream().noneMatch(pair -> pair.process().equals(name)))
            .toList();
    if (!unpaired.isEmpty()) {
      findings.warn(
          "sat-unpaired",
          "Process sensors that are not under sat.pairs were not tested: "
              + Words.list(unpaired)
              + ".");
    }
  }

  static double distance(PlannedChannel a, PlannedChannel b) {
    return a.positionM() == null || b.positionM() == null
        ? Double.NaN
        : a.positionM().distanceTo(b.positionM());
  }
}

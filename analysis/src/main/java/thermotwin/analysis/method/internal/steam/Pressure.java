package thermotwin.analysis.method.internal.steam;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.internal.ChannelNames;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.method.internal.MeasuredChannel;
import thermotwin.analysis.method.internal.SourceChecks;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SteamOptions;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;

/** Finds the chamber's pressure in a log. */
final class Pressure {
  private static final double STANDARD_ATMOSPHERE_KPA = 101.325;
  private static final Pattern UNIT =
      Pattern.compile(
          "(?<![a-z])(kpa|mpa|mbar|bar|psi)[ (]*(a|abs|g|gauge)?(?![a-z])",
          Pattern.CASE_INSENSITIVE);

  private Pressure() {}

  /** Of the channel that the plan names; without a plan, the only column in a unit of pressure. */
  static Optional<Series> absoluteKpa(
      Plan plan, Recording recording, List<MeasuredChannel> probes, Findings findings) {
    SteamOptions.Pressure named = plan.steam().pressure();
    if (named != null) {
      Series logged =
          Locations.signal("steam.pressure.channel", named.channel(), plan, recording, probes);
      if (!plan.listsChannels()) {
        SourceChecks.checkCells(plan, ChannelNames.find(recording, named.channel()), findings);
      }
      return Optional.of(logged.map(named::absoluteKpa));
    }
    List<Channel> columns =
        recording.channels().stream()
            .filter(channel -> channel.unit() == Unit.OTHER)
            .filter(channel -> UNIT.matcher(channel.heading()).find())
            .toList();
    Matcher unit =
        UNIT.matcher(columns.size() == 1 && !plan.listsChannels() ? columns.get(0).heading() : "");
    if (!unit.find()) {
      findings.add(SteamFindings.SATURATION_UNCHECKED);
      return Optional.empty();
    }
    boolean gauge = unit.group(2) != null && unit.group(2).toLowerCase(Locale.ROOT).startsWith("g");
    SteamOptions.Pressure guessed =
        new SteamOptions.Pressure(
            columns.get(0).name(),
            SteamOptions.PressureUnit.valueOf(unit.group(1).toUpperCase(Locale.ROOT)),
            gauge,
            STANDARD_ATMOSPHERE_KPA);
    findings.add(
        SteamFindings.PRESSURE_ASSUMED,
        columns.get(0).heading(),
        gauge
            ? Message.of("gauge pressure, over {ambient} kPa", STANDARD_ATMOSPHERE_KPA)
            : Message.of("absolute pressure"));
    SourceChecks.checkCells(plan, columns.get(0), findings);
    return Optional.of(columns.get(0).values().map(guessed::absoluteKpa));
  }
}

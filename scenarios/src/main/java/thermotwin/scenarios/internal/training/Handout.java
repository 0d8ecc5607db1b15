package thermotwin.scenarios.internal.training;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.method.internal.Words;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Equipment;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.WorkZone;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Block.Fact;
import thermotwin.analysis.report.Block.Facts;
import thermotwin.analysis.report.LengthUnit;
import thermotwin.analysis.report.Table;
import thermotwin.scenarios.internal.live.Zones;

/**
 * What a trainee is handed: the equipment's record, the reels on the shelf and the certificates.
 */
public final class Handout {
  private static final List<String> HEIGHTS = List.of("bottom", "middle", "top");
  private static final List<String> DEPTHS = List.of("front", "centre", "back");
  private static final List<String> SIDES = List.of("left", "centre", "right");

  private final Situation situation;
  private final Plan job;

  Handout(Situation situation) {
    this.situation = situation;
    this.job = situation.plan();
  }

  /** The day of the survey. */
  public LocalDate date() {
    return situation.date();
  }

  public Block equipmentRecord() {
    Equipment equipment = job.equipment();
    WorkZone zone = equipment.workZone();
    return new Facts(
        Stream.of(
                new Fact("Equipment", equipment.name()),
                new Fact("Work zone", zone == null ? null : Words.of(zone, LengthUnit.METRES)),
                new Fact("Load", equipment.load()),
                new Fact("Settings", equipment.tuning()))
            .filter(fact -> !fact.isMissing())
            .toList());
  }

  /** The reels to choose from; none if the wire is fitted already. */
  public List<Stock> stock() {
    return situation.stock();
  }

  /** What a reel's label and certificate say, in a line. */
  public String label(Stock reel) {
    OptionalDouble ends = reel.certificate().endToEnd();
    return reel.name()
        + ": type "
        + reel.type()
        + ", "
        + (reel.uses() == 0 ? "unused" : "used " + reel.uses() + " times")
        + ", due "
        + reel.certificate().due()
        + (ends.isEmpty()
            ? ""
            : ", ends differ by up to " + new Words(job.unit()).difference(ends.getAsDouble(), 1));
  }

  /** The 27 places of the work zone at which a sensor can be tied, by name. */
  public Map<String, Position> spots() {
    WorkZone zone = Zones.of(job);
    Map<String, Position> spots = new LinkedHashMap<>();
    for (int z = 0; z < 3; z++) {
      for (int y = 0; y < 3; y++) {
        for (int x = 0; x < 3; x++) {
          spots.put(
              String.join(", ", HEIGHTS.get(z), DEPTHS.get(y), SIDES.get(x)),
              zone.at(x / 2.0, y / 2.0, z / 2.0));
        }
      }
    }
    return spots;
  }

  /** Of the wire that is fitted or chosen and of the logger, each in its own sign convention. */
  public List<Block> certificates(Setup setup) {
    return List.of(
        paper("Wire", situation.sensorCertificate(setup)),
        paper("Logger", situation.loggerCertificate()));
  }

  private Block paper(String of, Optional<Certificate> certificate) {
    if (certificate.isEmpty()) {
      return new Block.Note(of + " certificate: none chosen yet.");
    }
    Certificate paper = certificate.get();
    boolean errors = !paper.errors().isEmpty();
    List<Certificate.Point> points = errors ? paper.errors() : paper.corrections();
    String states = errors ? "Error" : "Correction";
    Table.Builder table =
        Table.titled(of + " certificate " + Objects.toString(paper.number(), ""))
            .text("At (" + job.unit().symbol() + ")");
    points.forEach(point -> table.numbers(Numbers.plain(point.temperature())));
    table.row(cells(paper.otherEnd().isEmpty() ? states : states + ", first end", points));
    if (!paper.otherEnd().isEmpty()) {
      table.row(cells(states + ", other end", paper.otherEnd()));
    }
    return table.build();
  }

  private static String[] cells(String label, List<Certificate.Point> points) {
    return Stream.concat(
            Stream.of(label), points.stream().map(point -> Numbers.signed(point.value(), 2)))
        .toArray(String[]::new);
  }
}

package thermotwin.scenarios.internal.training;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.internal.Unknown;
import thermotwin.analysis.method.internal.Locations;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.Role;
import thermotwin.scenarios.internal.training.WireShelf.Option;
import thermotwin.scenarios.plan.Scenario;
import thermotwin.scenarios.validation.internal.MethodSupports;
import thermotwin.scenarios.world.World;
import thermotwin.twin.spec.Fault;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** The world that a seed hides behind an exercise, and what becomes of a trainee's set-up in it. */
final class Situation {

  private final Lesson lesson;
  private final long seed;
  private final Exercise.Case hidden;
  private final World world;
  private final List<Option> options = new ArrayList<>();

  Situation(Lesson lesson, long seed) {
    this(lesson, seed, pick(lesson.exercise().cases(), random(lesson, seed, "case")));
  }

  Situation(Lesson lesson, long seed, Exercise.Case hidden) {
    this.lesson = lesson;
    this.seed = seed;
    this.hidden = hidden;
    Exercise exercise = lesson.exercise();
    World design = lesson.design(hidden, seed);
    world =
        Papers.stating(
            Papers.onFitWire(
                seed, 0, draw -> World.draw(design.plan(), design.twin(), draw), World::plan),
            random(lesson, seed, "signs"));
    check(exercise);
    List<Exercise.Wire> shelf = new ArrayList<>(exercise.wires());
    Collections.shuffle(shelf, new Random(random(lesson, seed, "shelf").nextLong()));
    shelf.forEach(
        wire -> options.add(WireShelf.option(world, tests(), wire, seed, options.size())));
  }

  private void check(Exercise exercise) {
    Plan plan = world.plan();
    boolean setsUp =
        exercise.placeSensors() || exercise.enterCorrections() || !exercise.wires().isEmpty();
    if (setsUp
        && (!MethodSupports.isWorkedByHand(plan)
            || plan.setpoints().size() != 1
            || !isFromOneReel())) {
      throw InputError.of(
              "invalid-value",
              "wires, `place_sensors` and `enter_corrections` need an ams2750 scenario with one set-point and thermocouples from one reel")
          .refusal();
    }
    if (hidden.verdict() == null && !MethodSupports.isWorkedByHand(plan)) {
      throw InputError.of(
              "missing-value", "a case of {method} must state its verdict", plan.methodId())
          .refusal();
    }
    Optional.ofNullable(hidden.sensor()).ifPresent(this::test);
  }

  private boolean isFromOneReel() {
    return tests().stream()
        .allMatch(
            test ->
                WireShelf.sensorOf(world.twin(), test) instanceof ThermocoupleSensor
                    && test.certificate() != null
                    && test.certificate().equals(tests().get(0).certificate()));
  }

  Exercise exercise() {
    return lesson.exercise();
  }

  Exercise.Case hidden() {
    return hidden;
  }

  long surveySeed() {
    return world.seed();
  }

  /** The job as it is handed over. */
  Plan plan() {
    return world.plan();
  }

  LocalDate date() {
    return lesson.scenario().twin().date();
  }

  boolean isInChamber(Position at) {
    Point sizeM = world.twin().equipment().sizeM();
    return at.x() >= 0
        && at.y() >= 0
        && at.z() >= 0
        && at.x() <= sizeM.x()
        && at.y() <= sizeM.y()
        && at.z() <= sizeM.z();
  }

  List<PlannedChannel> tests() {
    return Locations.tests(world.plan().channels());
  }

  PlannedChannel test(String name) {
    List<String> names = tests().stream().map(PlannedChannel::name).toList();
    if (!names.contains(name)) {
      throw Unknown.error("test sensor", name, names).exception();
    }
    return tests().get(names.indexOf(name));
  }

  List<Stock> stock() {
    return options.stream().map(Option::stock).toList();
  }

  Optional<String> objectionTo(Setup setup) {
    return chosen(setup).map(option -> option.wire().objection());
  }

  /** Nothing done yet of what the exercise leaves to the trainee. */
  Setup blankSetup() {
    return new Setup(null, exercise().placeSensors() ? Map.of() : soundSetup().positions(), 0, 0);
  }

  /** What a careful technician would prepare. */
  Setup soundSetup() {
    Map<String, Position> positions = new HashMap<>();
    tests()
        .forEach(
            test ->
                Optional.ofNullable(test.positionM())
                    .ifPresent(position -> positions.put(test.name(), position)));
    Setup setup =
        new Setup(
            options.stream()
                .filter(option -> option.wire().objection() == null)
                .map(option -> option.stock().name())
                .findFirst()
                .orElse(null),
            positions,
            0,
            0);
    return setup.withCorrections(
        correction(sensorCertificate(setup)), correction(loggerCertificate()));
  }

  Optional<Certificate> sensorCertificate(Setup setup) {
    return options.isEmpty()
        ? tests().stream().findFirst().flatMap(world.plan()::certificateOf)
        : chosen(setup).map(option -> option.stock().certificate());
  }

  Optional<Certificate> loggerCertificate() {
    return tests().stream().findFirst().flatMap(world.plan()::loggerCertificateOf);
  }

  /** What a certificate gives at the first set-point. */
  double correction(Optional<Certificate> certificate) {
    Plan plan = world.plan();
    return certificate
        .filter(found -> !plan.setpoints().isEmpty())
        .map(found -> found.correctionAt(plan.setpoints().get(0).value(), plan.lookup()).orElse(0))
        .orElse(0.0);
  }

  /** The hidden fault, on one of the sensors that are in the equipment. */
  Optional<Fault> fault(Setup setup) {
    Fault.Kind kind = hidden.fault();
    List<Integer> channels =
        new ArrayList<>(
            placed(setup).stream().map(PlannedChannel::channel).filter(Objects::nonNull).toList());
    if (kind == null
        || (kind.target().needsChannel()
            && channels.size() < (kind == Fault.Kind.SWAPPED_CHANNELS ? 2 : 1))) {
      return Optional.empty();
    }
    SplittableRandom random = random(lesson, seed, "fault");
    Collections.shuffle(channels, new Random(random.nextLong()));
    double fromMin =
        hidden.startsMin().from()
            + random.nextDouble() * (hidden.startsMin().to() - hidden.startsMin().from());
    Integer zone =
        kind.target() == Fault.Target.ZONE
            ? 1 + random.nextInt(world.twin().equipment().control().zones().size())
            : null;
    return Optional.of(
        new Fault(
            kind,
            kind.target().needsChannel() ? channels.get(0) : null,
            kind == Fault.Kind.SWAPPED_CHANNELS ? channels.get(1) : null,
            zone,
            hidden.type(),
            hidden.severity(),
            fromMin,
            hidden.lastsMin() == null ? null : fromMin + hidden.lastsMin(),
            null));
  }

  /** The hidden fault, if it is in a sensor or the logger and so the trainee's to mend. */
  Optional<Fault> measuringFault(Setup setup) {
    return fault(setup)
        .filter(
            fault ->
                fault.kind().target().needsChannel()
                    || fault.kind().target() == Fault.Target.LOGGER);
  }

  /** The plan that a set-up amounts to. */
  Plan plan(Setup setup) {
    Plan plan = chosen(setup).map(Option::world).orElse(world).plan();
    if (exercise().placeSensors()) {
      plan =
          Records.with(
              plan,
              "channels",
              plan.channels().stream()
                  .filter(
                      channel ->
                          channel.role() != Role.TEST
                              || setup.positions().containsKey(channel.name()))
                  .map(
                      channel ->
                          channel.role() == Role.TEST
                              ? Records.with(
                                  channel, "position_m", setup.positions().get(channel.name()))
                              : channel)
                  .toList());
    }
    if (exercise().enterCorrections()) {
      plan = entered(plan, tests().get(0).certificate(), setup.sensorCorrection());
      plan =
          entered(
              plan,
              Optional.ofNullable(plan.instruments().get(tests().get(0).logger()))
                  .map(Instrument::certificate)
                  .orElse(null),
              setup.loggerCorrection());
    }
    return plan;
  }

  /** That plan, with the twin in which the set-up has its consequences. */
  Scenario scenario(Setup setup, boolean mended) {
    if (!options.isEmpty() && chosen(setup).isEmpty()) {
      throw InputError.of("out-of-turn", "Choose a reel of wire first.").exception();
    } else if (placed(setup).isEmpty()) {
      throw InputError.of("out-of-turn", "Place at least one test sensor first.").exception();
    }
    TwinSpec twin = chosen(setup).map(Option::world).orElse(world).twin();
    for (PlannedChannel test :
        exercise().placeSensors() ? placed(setup) : List.<PlannedChannel>of()) {
      Position at = Objects.requireNonNull(setup.positions().get(test.name()));
      twin = WireShelf.withSensor(twin, test, "position_m", new Point(at.x(), at.y(), at.z()));
    }
    List<Fault> faults = new ArrayList<>(twin.faults());
    fault(setup).filter(fault -> !mended).ifPresent(faults::add);
    return Scenario.of(lesson.name(), plan(setup), twin.withFaults(faults));
  }

  private List<PlannedChannel> placed(Setup setup) {
    return tests().stream()
        .filter(test -> !exercise().placeSensors() || setup.positions().containsKey(test.name()))
        .toList();
  }

  private Optional<Option> chosen(Setup setup) {
    return options.stream()
        .filter(option -> option.stock().name().equals(setup.reel()))
        .findFirst();
  }

  /** A plan whose certificate gives the entered correction, whatever the paper says. */
  private Plan entered(Plan plan, @Nullable String key, double correction) {
    Certificate paper = key == null ? null : plan.certificates().get(key);
    if (key == null || paper == null) {
      return plan;
    }
    double shift = correction - correction(Optional.of(paper));
    return Papers.withCertificate(plan, key, Papers.restated(paper, false, shift));
  }

  private static Exercise.Case pick(List<Exercise.Case> cases, SplittableRandom random) {
    double left = random.nextDouble() * cases.stream().mapToDouble(Exercise.Case::weight).sum();
    for (Exercise.Case one : cases) {
      left -= one.weight();
      if (left < 0) {
        return one;
      }
    }
    return cases.get(cases.size() - 1);
  }

  /** Keyed by purpose, and by the exercise so that one seed does not hide the same case in all. */
  private static SplittableRandom random(Lesson lesson, long seed, String purpose) {
    return new SplittableRandom(
        new SplittableRandom(seed).nextLong()
            ^ ((long) lesson.name().hashCode() << 32 | Integer.toUnsignedLong(purpose.hashCode())));
  }
}

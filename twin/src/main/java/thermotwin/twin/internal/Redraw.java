package thermotwin.twin.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.twin.ErrorSource;
import thermotwin.twin.internal.noise.Noise;
import thermotwin.twin.spec.Ambient;
import thermotwin.twin.spec.Logger;
import thermotwin.twin.spec.Point;
import thermotwin.twin.spec.Probe;
import thermotwin.twin.spec.Pt100Sensor;
import thermotwin.twin.spec.Reel;
import thermotwin.twin.spec.Scatter;
import thermotwin.twin.spec.Sensor;
import thermotwin.twin.spec.ThermocoupleSensor;
import thermotwin.twin.spec.TwinSpec;

/** The random numbers of one trial, and the world that they make of a design. */
public final class Redraw {
  /** An immersion at which no heat reaches the tip along the stem. */
  private static final double DEEP_M = 100;

  private static final double LEAST_CURRENT_MA = 0.01;
  private static final int RETREATS = 8;

  private final Set<ErrorSource> sources;
  private final Noise noise;

  public Redraw(long seed, long trial, Set<ErrorSource> sources) {
    this.sources = sources;
    noise = new Noise(seed).stream("world").stream(trial);
  }

  public long surveySeed() {
    return noise.stream("survey").key() >>> 33;
  }

  /** A standard normal number for one purpose; 0 if its source is off. */
  public double normal(ErrorSource source, String purpose) {
    return has(source) ? noise.stream(source.name()).stream(purpose).normal(0) : 0;
  }

  public TwinSpec world(TwinSpec design) {
    Scatter scatter = design.scatter();
    TwinSpec spec = design;
    for (Map.Entry<String, Double> entry : scatter.equipmentPercent().entrySet()) {
      double value = RecordEditor.number(spec, entry.getKey());
      double factor =
          Math.exp(entry.getValue() / 100 * normal(ErrorSource.EQUIPMENT, entry.getKey()));
      spec = shifted(spec, entry.getKey(), value * (factor - 1));
    }
    for (Map.Entry<String, Scatter.Normal> entry : scatter.redrawn().entrySet()) {
      String path = entry.getKey();
      ErrorSource source =
          path.startsWith("sensors") ? ErrorSource.THERMOMETERS : ErrorSource.CELLS;
      double drawn = entry.getValue().mean() + entry.getValue().deviation() * normal(source, path);
      spec = shifted(spec, path, drawn - RecordEditor.number(spec, path));
    }
    for (int zone = 0; zone < spec.equipment().control().zones().size(); zone++) {
      String path = "equipment.control.zones[" + zone + "].error_k";
      spec = shifted(spec, path, scatter.controlK() * normal(ErrorSource.CONTROL_SENSOR, path));
    }
    Map<String, Reel> reels = new LinkedHashMap<>();
    spec.reels().forEach((name, reel) -> reels.put(name, reel(name, reel, scatter)));
    Point sizeM = spec.equipment().sizeM();
    return new TwinSpec(
        spec.format(),
        spec.date(),
        spec.equipment(),
        ambient(spec.ambient(), scatter),
        spec.programme(),
        reels,
        spec.sensors().stream().map(sensor -> sensor(sensor, sizeM, scatter)).toList(),
        logger(spec.logger(), scatter),
        spec.faults(),
        scatter,
        spec.resolution());
  }

  /** A shift past what is possible, as to an emissivity above 1, is halved until it is. */
  private static <T extends Record> T shifted(T root, String path, double shift) {
    double value = RecordEditor.number(root, path);
    for (int retreat = 0; shift != 0 && retreat < RETREATS; retreat++) {
      try {
        return RecordEditor.withNumber(root, path, value + shift);
      } catch (IllegalArgumentException impossible) {
        shift /= 2;
      }
    }
    return root;
  }

  private Ambient ambient(Ambient room, Scatter scatter) {
    Ambient moving =
        has(ErrorSource.DISTURBANCES)
            ? room
            : new Ambient(room.celsius(), 0, 0, room.startHour(), 0, 0);
    return shifted(moving, "celsius", scatter.ambientK() * normal(ErrorSource.AMBIENT, "room"));
  }

  private Reel reel(String name, Reel reel, Scatter scatter) {
    return new Reel(
        reel.type(),
        reel.lengthM(),
        scatter.reelPercent() * bounded(ErrorSource.SENSOR_ERROR, "error " + name),
        scatter.curvaturePercent() * bounded(ErrorSource.SENSOR_ERROR, "curvature " + name),
        scatter.endToEndPercent() * bounded(ErrorSource.ALONG_REEL, name),
        scatter.driftPercent() * bounded(ErrorSource.SENSOR_DRIFT, "hours " + name),
        reel.driftCelsius(),
        scatter.driftPerUsePercent() * bounded(ErrorSource.SENSOR_DRIFT, "uses " + name));
  }

  private Sensor sensor(Sensor sensor, Point sizeM, Scatter scatter) {
    String channel = "channel " + sensor.channel();
    if (sensor instanceof ThermocoupleSensor couple) {
      return new ThermocoupleSensor(
          couple.channel(),
          placed(couple, sizeM, scatter),
          couple.mount(),
          probe(couple.probe()),
          couple.reel(),
          couple.alongReelM(),
          couple.uses(),
          couple.hours(),
          scatter.inhomogeneityPercent() * bounded(ErrorSource.INHOMOGENEITY, channel));
    }
    if (sensor instanceof Pt100Sensor prt) {
      Prt standard = Prt.PT100;
      double zeroErrorK = scatter.pt100K() * bounded(ErrorSource.SENSOR_ERROR, "r0 " + channel);
      double slopePercent =
          scatter.pt100Percent() * bounded(ErrorSource.SENSOR_ERROR, "a " + channel);
      return new Pt100Sensor(
          prt.channel(),
          placed(prt, sizeM, scatter),
          prt.mount(),
          probe(prt.probe()),
          TrueErrors.nominalOhms(prt) * (1 + standard.a() * zeroErrorK),
          standard.a() * (1 + slopePercent / 100),
          standard.b(),
          standard.c(),
          prt.wires(),
          has(ErrorSource.LEADS) ? prt.leadOhms() : 0,
          prt.leadMismatchPercent(),
          scatter.pt100DriftK() * bounded(ErrorSource.SENSOR_DRIFT, channel));
    }
    return sensor;
  }

  private Point placed(Sensor.Contact sensor, Point sizeM, Scatter scatter) {
    Point position = sensor.positionM();
    for (int axis = 0; axis < 3; axis++) {
      double offM =
          scatter.placementM() * normal(ErrorSource.PLACEMENT, axis + " of " + sensor.channel());
      position =
          position.with(
              axis, Math.min(Math.max(position.along(axis) + offM, 0), sizeM.along(axis)));
    }
    return position;
  }

  private Probe probe(Probe probe) {
    return new Probe(
        probe.diameterMm(),
        probe.sheathed(),
        has(ErrorSource.RADIATION) ? probe.emissivity() : 0,
        has(ErrorSource.STEM_CONDUCTION) ? probe.immersionM() : DEEP_M);
  }

  private Logger logger(Logger logger, Scatter scatter) {
    double currentMa = has(ErrorSource.SELF_HEATING) ? logger.currentMa() : LEAST_CURRENT_MA;
    return new Logger(
        scatter.gainPpm() * bounded(ErrorSource.LOGGER_ERROR, "gain"),
        scatter.offsetUv() * bounded(ErrorSource.LOGGER_ERROR, "volts"),
        scatter.driftUv() * bounded(ErrorSource.LOGGER_DRIFT, "volts"),
        scatter.offsetOhms() * bounded(ErrorSource.LOGGER_ERROR, "ohms"),
        has(ErrorSource.NOISE) ? logger.noiseUv() : 0,
        has(ErrorSource.NOISE) ? logger.noiseOhms() : 0,
        scatter.junctionK() * bounded(ErrorSource.COLD_JUNCTION, "junction"),
        logger.terminalLagS(),
        has(ErrorSource.COLD_JUNCTION) ? logger.junctionLagS() : logger.terminalLagS(),
        logger.startCelsius(),
        currentMa);
  }

  private double bounded(ErrorSource source, String purpose) {
    return Math.min(Math.max(normal(source, purpose), -6), 6);
  }

  private boolean has(ErrorSource source) {
    return sources.contains(source);
  }
}

package thermotwin.instruments.internal.modbus.emulator;

import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.emulator.internal.Sampler;
import thermotwin.instruments.registermap.internal.Emulation;

/**
 * The ramp and dwell programmer of a Eurotherm 2000 (HA026230, section 5.9): a block of general
 * data and 16 segments, each of 8 words. It runs one cycle, with no holdback and no calls.
 */
final class Programmer implements Sampler {
  private static final int RESET = 1;
  private static final int RUN = 2;
  private static final int HOLD = 4;
  private static final int COMPLETE = 16;

  private static final int SEGMENTS = 16;
  private static final int WORDS = 8;
  private static final int RAMP_UNITS = 2;
  private static final int DWELL_UNITS = 3;
  private static final int TARGET = 1;
  private static final int RATE_OR_DURATION = 2;

  private static final int RAMP_AT_RATE = 1;
  private static final int RAMP_IN_TIME = 2;
  private static final int DWELL = 3;
  private static final int STEP = 4;

  private final Panel panel;
  private final Supplier<TemperatureUnit> unit;
  private final IntSupplier decimals;
  private final double[][] blocks = new double[1 + SEGMENTS][WORDS];
  private int state = RESET;
  private int segment;
  private double targetCelsius;
  private double endS;
  private double leftS;
  private double ownCelsius;
  private double ownRamp;

  Programmer(Panel panel, Supplier<TemperatureUnit> unit, IntSupplier decimals) {
    this.panel = panel;
    this.unit = unit;
    this.decimals = decimals;
  }

  void place(Emulation.Programmer at, BiConsumer<Integer, UnitParameter> registers) {
    registers.accept(at.state(), UnitParameter.word(() -> state, value -> command((int) value)));
    registers.accept(at.segment(), UnitParameter.word(() -> segment, UnitParameter.READ_ONLY));
    for (int i = 0; i < blocks.length * WORDS; i++) {
      registers.accept(at.programme() + i, datum(i / WORDS, i % WORDS));
    }
    panel.bench.add(this);
  }

  private UnitParameter datum(int block, int word) {
    DoubleSupplier read = () -> blocks[block][word];
    if (block > 0 && word == TARGET) {
      return UnitParameter.real(
          decimals,
          read,
          value -> {
            panel.allowed(unit.get().toCelsius(value));
            blocks[block][word] = value;
          });
    }
    int max = block == 0 && (word == RAMP_UNITS || word == DWELL_UNITS) ? 2 : 9999;
    DoubleConsumer write = value -> blocks[block][word] = UnitParameter.within(value, 0, max);
    return block > 0 && word == RATE_OR_DURATION
        ? UnitParameter.real(() -> panel.integerResolution ? 0 : 1, read, write)
        : UnitParameter.word(read, write);
  }

  private void command(int wanted) {
    double nowS = panel.bench.nowS();
    if (wanted == RUN && state == HOLD) {
      state = RUN;
      moveOver(leftS);
    } else if (wanted == RUN && state != RUN) {
      if (state == RESET) {
        ownCelsius = panel.targetCelsius();
        ownRamp = panel.loop.rampKelvinPerMinute(nowS);
      }
      state = RUN;
      segment = 0;
      targetCelsius = panel.workingCelsius();
      takeReading();
    } else if (wanted == HOLD && state == RUN) {
      state = HOLD;
      leftS = endS - nowS;
      panel.drive(panel.workingCelsius());
    } else if (wanted == RESET && state != RESET) {
      state = RESET;
      segment = 0;
      panel.loop.setRampKelvinPerMinute(nowS, ownRamp);
      panel.drive(ownCelsius);
    } else if (wanted != state) {
      throw Refusal.value();
    }
  }

  @Override
  public double nextReadingS() {
    return state == RUN ? endS : Double.POSITIVE_INFINITY;
  }

  /** Begins the next segment. */
  @Override
  public void takeReading() {
    int type = segment < SEGMENTS ? (int) blocks[++segment][0] : 0;
    if (type < RAMP_AT_RATE || type > STEP) {
      state = COMPLETE;
      return;
    }
    double fromCelsius = targetCelsius;
    double amount = blocks[segment][RATE_OR_DURATION];
    targetCelsius = type == DWELL ? fromCelsius : unit.get().toCelsius(blocks[segment][TARGET]);
    double rise = unit.get().fromKelvinDifference(Math.abs(targetCelsius - fromCelsius));
    moveOver(
        switch (type) {
          case RAMP_AT_RATE -> amount == 0 ? 0 : rise / amount * seconds(RAMP_UNITS);
          case RAMP_IN_TIME -> amount * seconds(RAMP_UNITS);
          case DWELL -> amount * seconds(DWELL_UNITS);
          default -> 0;
        });
  }

  private void moveOver(double durationS) {
    double nowS = panel.bench.nowS();
    double kelvin = Math.abs(targetCelsius - panel.workingCelsius());
    panel.loop.setRampKelvinPerMinute(nowS, durationS == 0 ? 0 : 60 * kelvin / durationS);
    panel.drive(
        Math.max(
            panel.loop.minSetpointCelsius(),
            Math.min(panel.loop.maxSetpointCelsius(), targetCelsius)));
    endS = nowS + durationS;
  }

  /** The units are seconds, minutes and hours. */
  private double seconds(int word) {
    return Math.pow(60, blocks[0][word]);
  }

  /** It takes no readings, so a client's polls are still what moves an on-demand clock. */
  @Override
  public boolean running() {
    return false;
  }
}

package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.List;
import thermotwin.analysis.internal.Numbers;
import thermotwin.analysis.internal.ScanTimes;
import thermotwin.analysis.method.internal.radiation.Realisation.Plateau;
import thermotwin.analysis.method.point.CellPoint;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Section;
import thermotwin.analysis.report.Table;
import thermotwin.analysis.thermometry.FixedPoint;

/** The certificate's account of the melts and freezes. */
final class PlateauSection {
  private PlateauSection() {}

  static Section of(Scales scales, List<CellPoint> cells, Series timesS) {
    Table.Builder table =
        Table.titled("Plateaus")
            .text("Cell", "Sensor")
            .numbers(
                "°C",
                "Signal (V or Ω)",
                "Count",
                "Identification (mK)",
                "Repeatability (mK)",
                "Melting range (K)");
    for (CellPoint cell : cells) {
      for (CellPoint.Signal signal : cell.signals()) {
        table.row(
            cell.cell(),
            signal.name(),
            Numbers.plain(cell.setpoint()),
            Numbers.significant(signal.value(), 7),
            String.valueOf(signal.plateaus()),
            Numbers.fixed(1000 * signal.identification(), 1),
            Numbers.fixed(1000 * signal.repeatability(), 1),
            Numbers.fixed(signal.meltingRange(), 2));
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(table.build()));
    blocks.add(
        new Block.Note(
            "A eutectic is taken at the point of inflection of its melt, and a pure metal on its freezing plateau (gallium: its melt). Identification is a standard uncertainty, and repeatability the standard deviation of one plateau."));
    for (ThermometerScale one : scales.calibrations()) {
      if (one.name().equals(RadiationScale.reference(scales.plan()).channel())) {
        for (Realisation cell : one.realisations()) {
          blocks.add(
              curves(one.name(), timesS, one.pyrometer().signal(), cell, one.kelvinPerVolt(cell)));
        }
      }
    }
    PrtCalibration prt = scales.prt().orElse(null);
    if (prt != null) {
      for (Realisation cell : prt.realisations()) {
        double kelvinPerOhm = prt.kelvinPerOhm(cell.cell().cell().celsius());
        blocks.add(curves(prt.name(), timesS, prt.ohms(), cell, kelvinPerOhm));
      }
    }
    return new Section("Fixed points", blocks);
  }

  /** A cell's plateaus on top of each other, without the steep ends that would dwarf them. */
  private static LineChart curves(
      String sensor, Series timesS, Series signal, Realisation cell, double kelvinPerSignal) {
    boolean melts = cell.cell().cell().transition() != FixedPoint.Transition.FREEZE;
    LineChart.Builder chart =
        LineChart.against(
            cell.name() + (melts ? " melts" : " freezes") + ", seen by " + sensor,
            "Minutes from the point taken",
            "Above the mean plateau value (K)");
    double mean = cell.mean(Plateau::value);
    int number = 0;
    for (Plateau plateau : cell.plateaus()) {
      double marginS = 0.08 * (plateau.endS() - plateau.startS());
      int from = ScanTimes.scanFrom(timesS, plateau.startS() + marginS);
      int to = ScanTimes.scanFrom(timesS, plateau.endS() - marginS);
      chart.line(
          (melts ? "Melt " : "Freeze ") + ++number,
          timesS.slice(from, to).map(timeS -> (timeS - plateau.timeS()) / 60),
          signal.slice(from, to).map(value -> kelvinPerSignal * (value - mean)));
    }
    return chart.marker(melts ? "Inflection" : "Plateau", 0).build();
  }
}

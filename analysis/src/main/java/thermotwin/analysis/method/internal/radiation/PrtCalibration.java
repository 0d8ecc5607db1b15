package thermotwin.analysis.method.internal.radiation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.RuleBook;
import thermotwin.analysis.method.internal.radiation.Realisation.Plateau;
import thermotwin.analysis.plan.RadiationOptions;
import thermotwin.analysis.plan.RadiationOptions.Cell;
import thermotwin.analysis.plateau.Plateaus;
import thermotwin.analysis.radiation.PrtPoints;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.thermometry.Conversion;
import thermotwin.analysis.thermometry.Deviation;
import thermotwin.analysis.thermometry.FixedPoint;
import thermotwin.analysis.thermometry.Its90;

/** A platinum thermometer's ITS-90 deviation, from its resistances on the plateaus. */
record PrtCalibration(
    String name, Series ohms, List<Realisation> realisations, Conversion.Sprt conversion) {
  private static final FindingType NO_PLATEAU =
      FindingType.notShown(
          "no-plateau", ScaleChecks.PLATEAUS, "{sensor} shows no plateau of {cell}.");
  private static final FindingType NO_SCALE =
      FindingType.notShown(
          "no-scale", ScaleChecks.SCALE, "{sensor} cannot be calibrated: {reason}.");

  static Optional<PrtCalibration> of(
      RadiationOptions options,
      RadiationOptions.Prt prt,
      Series timesS,
      Series ohms,
      RuleBook rules,
      Findings findings) {
    RuleBook.Row rise = rules.row("platinum_rise");
    Plateaus found =
        Realisation.plateaus(
            options.cells(), timesS, ohms, level -> near(FixedPoint.GA, level, prt, rise), rules);
    List<Realisation> realisations = new ArrayList<>();
    Map<String, Double> resistances = new LinkedHashMap<>();
    for (Cell cell : options.cells()) {
      if (!Deviation.fixedPoints(prt.subrange()).contains(cell.cell())) {
        continue;
      }
      List<Plateau> plateaus =
          Realisation.candidates(cell, found).stream()
              .filter(plateau -> near(cell.cell(), plateau.value(), prt, rise))
              .toList();
      if (plateaus.isEmpty()) {
        findings.add(NO_PLATEAU, prt.channel(), cell.cell().symbol());
        return Optional.empty();
      }
      Realisation realisation = new Realisation(cell, plateaus);
      realisations.add(realisation);
      // From the cell's own temperature to the defining one, along the reference function.
      double offset =
          Its90.ratioAt(cell.cell().celsius()) - Its90.ratioAt(Realisation.ingotCelsius(cell));
      resistances.put(
          realisation.name(), realisation.mean(Plateau::value) + offset * prt.rtpwOhms());
    }
    findings.met(
        ScaleChecks.PLATEAUS,
        "{sensor}: {cells}.",
        prt.channel(),
        Realisation.counted(realisations));
    try {
      Conversion.Sprt conversion =
          new PrtPoints(prt.subrange(), prt.rtpwOhms(), resistances).conversion();
      findings.met(
          ScaleChecks.SCALE,
          "{sensor}: ITS-90 subrange {subrange}.",
          prt.channel(),
          prt.subrange());
      return Optional.of(new PrtCalibration(prt.channel(), ohms, realisations, conversion));
    } catch (IllegalArgumentException e) {
      findings.add(NO_SCALE, prt.channel(), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  Deviation deviation() {
    return conversion.deviations().get(0);
  }

  double kelvinPerOhm(double celsius) {
    return 1 / (conversion.rtpwOhms() * (Its90.ratioAt(celsius) - Its90.ratioAt(celsius - 1)));
  }

  private static boolean near(
      FixedPoint point, double ohms, RadiationOptions.Prt prt, RuleBook.Row limits) {
    double rise = (ohms / prt.rtpwOhms() - 1) / (Its90.ratioAt(point.celsius()) - 1);
    return rise > limits.get("least") && rise < limits.get("most");
  }
}

package thermotwin.analysis.method.internal.mapping;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import thermotwin.analysis.finding.Criterion;
import thermotwin.analysis.finding.FindingType;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.method.Findings;
import thermotwin.analysis.method.internal.ReadingTerms;
import thermotwin.analysis.method.internal.SurveyDays;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.HumidityOptions;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.uncertainty.Budget;
import thermotwin.analysis.uncertainty.DecisionRule;
import thermotwin.analysis.uncertainty.Term;
import thermotwin.analysis.uncertainty.Uncertainty;

/** The calibration of the humidity sensors: corrections, uncertainty and validity, all in %RH. */
record HumidityCertificates(Plan plan, HumidityOptions options) {
  static final String KEY = "mapping.humidity";
  static final Criterion CALIBRATED =
      Criterion.ofPlan("humidity-calibrated", "Every humidity sensor has a valid calibration");

  private static final String SENSOR_CAL = "sensor_cal";
  private static final FindingType UNCALIBRATED =
      FindingType.notShown(
              "humidity-uncalibrated",
              CALIBRATED,
              "No calibration for humidity is given for {sensors}.")
          .advising(
              "Under `mapping.humidity.channels`, name a certificate, or say `corrected: true` if the log has it applied.")
          .at(KEY + ".channels");
  private static final FindingType OUT_OF_DATE =
      FindingType.notMet(
          "humidity-certificate-invalid",
          CALIBRATED,
          "Humidity certificate {certificate} does not cover the survey, from {first} to {last}.");
  private static final FindingType UNDATED =
      FindingType.notShown(
          "expiry-unchecked",
          CALIBRATED,
          "The expiry of humidity certificate {certificate} was not checked; that needs its due date and the day of the survey.");
  private static final FindingType NO_UNCERTAINTY =
      FindingType.notShown(
              "humidity-budget-incomplete",
              ReadingTerms.GUARD_BAND_KNOWN,
              "The uncertainty of the humidity sensors' calibration is not given{guarded:if , so the guard band cannot be set}.")
          .advising("Give `expanded` in their certificates, or `mapping.humidity.budget`.")
          .at(KEY + ".budget");

  /** What to add to a sensor's readings at one of the plan's set-points. */
  double correction(String sensor, int index) {
    String name =
        options.channels().stream()
            .filter(listed -> listed.name().equals(sensor))
            .findFirst()
            .map(HumidityOptions.Sensor::certificate)
            .orElse(null);
    if (name == null) {
      return 0;
    }
    return table(named(name))
        .correctionAt(options.nominal(index), plan.lookup())
        .orElseThrow(
            () ->
                InputError.ofKey(
                        KEY + ".certificates." + name,
                        "not-covered",
                        "does not cover {humidity} %RH; corrections are never extrapolated",
                        options.nominal(index))
                    .exception());
  }

  /** Of one corrected reading of the least certain sensor. */
  Uncertainty uncertainty() {
    double calibration =
        used().stream()
            .map(this::named)
            .mapToDouble(one -> Objects.requireNonNullElse(one.expanded(), 0.0) / one.k())
            .max()
            .orElse(0);
    Budget budget =
        Budget.of(
            "humidity",
            Term.normal(SENSOR_CAL, "Sensor calibration", calibration),
            Term.rectangular("sensor_drift", "Sensor drift", 0),
            Term.rectangular("hysteresis", "Hysteresis", 0),
            Term.rectangular("temperature_effect", "Effect of temperature", 0),
            Term.rectangular(
                "resolution",
                "Logger resolution",
                Objects.requireNonNullElse(options.resolution(), 0.0) / 2));
    try {
      return options.budget().evaluate(budget);
    } catch (InputException e) {
      throw InputError.from(e).under(KEY).exception(e);
    }
  }

  void check(Recording recording, Findings findings) {
    List<String> uncalibrated =
        names(sensor -> sensor.certificate() == null && !sensor.corrected());
    List<String> corrected = names(HumidityOptions.Sensor::corrected);
    if (options.channels().isEmpty() && plan.listsChannels()) {
      findings.add(UNCALIBRATED, "any sensor");
    } else if (options.channels().isEmpty()) {
      findings.notChecked(CALIBRATED, "No plan lists the channels.");
    } else if (!uncalibrated.isEmpty()) {
      findings.add(UNCALIBRATED, uncalibrated);
    } else if (!corrected.isEmpty()) {
      findings.notChecked(
          CALIBRATED, "The plan says that the log has {sensors} corrected already.", corrected);
    }
    used().forEach(name -> checkValidity(name, SurveyDays.of(plan, recording), findings));

    boolean stated =
        !used().isEmpty()
            && corrected.isEmpty()
            && used().stream().allMatch(name -> named(name).expanded() != null);
    boolean given =
        options.budget().change().containsKey(SENSOR_CAL)
            || options.budget().in().values().stream()
                .anyMatch(edits -> edits.change().containsKey(SENSOR_CAL));
    if (!stated && !given) {
      boolean guarded = plan.decision().rule() != DecisionRule.Rule.SIMPLE_ACCEPTANCE;
      findings.add(NO_UNCERTAINTY.whenJudged(guarded), guarded);
    }
  }

  /** The certificates in use, by name. */
  List<String> used() {
    return options.channels().stream()
        .flatMap(sensor -> Stream.ofNullable(sensor.certificate()))
        .distinct()
        .toList();
  }

  HumidityOptions.Calibration named(String name) {
    return Objects.requireNonNull(options.certificates().get(name));
  }

  private void checkValidity(String name, Optional<SurveyDays> known, Findings findings) {
    String key = KEY + ".certificates." + name;
    LocalDate dated = named(name).date();
    LocalDate due = named(name).due();
    SurveyDays days = known.orElse(null);
    if (days != null
        && ((due != null && days.last().isAfter(due))
            || (dated != null && days.first().isBefore(dated)))) {
      findings.add(OUT_OF_DATE.at(key), name, days.first(), days.last());
    } else if (days == null || due == null) {
      findings.add(UNDATED.at(key).whenJudged(days == null && SurveyDays.clockWrong(plan)), name);
    } else {
      findings.met(CALIBRATED, "Certificate {certificate} is valid until {due}.", name, due);
    }
  }

  private List<String> names(Predicate<HumidityOptions.Sensor> which) {
    return options.channels().stream().filter(which).map(HumidityOptions.Sensor::name).toList();
  }

  /** As a temperature's certificate, for the look-up. */
  private static Certificate table(HumidityOptions.Calibration calibration) {
    boolean errors = !calibration.errors().isEmpty();
    return Records.with(
        Records.defaults(Certificate.class),
        errors ? "errors" : "corrections",
        (errors ? calibration.errors() : calibration.corrections())
            .stream()
                .map(point -> new Certificate.Point(point.humidity(), point.value()))
                .toList());
  }
}

package thermotwin.analysis.method.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.finding.Finding;
import thermotwin.analysis.method.Assessment;
import thermotwin.analysis.method.MadeUp;
import thermotwin.analysis.method.Method;
import thermotwin.analysis.method.MethodProvider;
import thermotwin.analysis.method.Monitor;
import thermotwin.analysis.method.Verdict;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.SteamOptions;
import thermotwin.analysis.recording.Recording;

class EveryMethodTest {
  private static final Recording LOG = MadeUp.log(2, 600, 60, (sensor, timeS) -> 20 + sensor);

  /** A plug-in that checks nothing and passes everything. */
  private static final class Lenient implements MethodProvider, Method {
    @Override
    public String name() {
      return "lenient";
    }

    @Override
    public Method method() {
      return this;
    }

    @Override
    public Map<String, Class<? extends Record>> sections() {
      return Map.of("steam", SteamOptions.class);
    }

    @Override
    public void check(Plan plan) {}

    @Override
    public Assessment assess(Plan plan, Recording recording) {
      return new Assessment(
          plan, "", Verdict.PASS, "", List.of(), List.of(), recording, null, List::of);
    }

    @Override
    public Monitor monitor(Plan plan) {
      throw new UnsupportedOperationException();
    }
  }

  private static List<String> unused(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.code().equals("unused-key"))
        .map(Finding::text)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mapping | steam: {min_f0_min: 15} | 'steam'",
        "ams2750 | sat: {pairs: [{process: T1, test: T0}]} | 'sat'",
        "ams2750 | reference_channel: T0 | reference_channel",
        "ams2750-sat | ams2750: {class: 2, passes: 3} | ams2750.passes",
        "dkd-r-5-7 | ams2750: {class: 2} | ams2750",
        "mapping | channels: [{name: T0, uses: 9}] | channels[].uses",
        "mapping | certificates: {old: {}} | certificate old",
        "ams2750 | 'instruments: {logger: {certificate: cal}}\ncertificates: {cal: {corrections: [[20, 1]]}}' | certificate cal"
      })
  void aKeyThatTheMethodDoesNotUseIsNamed(String method, String extra, String named) {
    String plain = "method: " + method + "\nsetpoints: [20]\ntolerance: 1\n";
    assertThat(unusedIn(plain)).isEmpty();
    assertThat(unusedIn(plain + extra)).singleElement().asString().contains(named);
  }

  private static List<String> unusedIn(String yaml) {
    Plan plan = MadeUp.plan(yaml);
    return unused(UnusedKeys.of(plan, MethodProviders.of(plan)));
  }

  @Test
  void aPlugInUsesItsSectionsAndWhatItDeclares() {
    Plan plan =
        MadeUp.plan(
            "{setpoints: [{value: 20, display: 21}], tolerance: 1, steam: {min_f0_min: 15}, dkd: {fan: false}}");
    Assessment assessment = new EveryMethod(new Lenient()).assess(plan, LOG);
    assertThat(assessment.verdict()).isEqualTo(Verdict.PASS);
    assertThat(unused(assessment.account().findings()))
        .satisfiesExactly(
            first -> assertThat(first).contains("setpoints[].display", "lenient"),
            second -> assertThat(second).contains("'dkd'"));
  }

  @Test
  void aPlugInCannotPassOnAnExpiredCertificate() {
    Plan plan =
        MadeUp.plan(
            "{date: 2026-05-02, channels: [{name: T0, certificate: a}], certificates: {a: {due: 2026-05-01}}}");
    assertThat(new EveryMethod(new Lenient()).assess(plan, LOG).verdict())
        .isEqualTo(Verdict.INCOMPLETE);
  }

  @Test
  void noDefaultOfTheInterfaceHidesAMethodsOwn() throws NoSuchMethodException {
    for (var declared : Method.class.getMethods()) {
      if (!Modifier.isStatic(declared.getModifiers())) {
        assertThat(
                EveryMethod.class
                    .getMethod(declared.getName(), declared.getParameterTypes())
                    .getDeclaringClass())
            .as(declared.getName())
            .isEqualTo(EveryMethod.class);
      }
    }
  }
}

package thermotwin.scenarios.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.internal.records.RecordEditor;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Plan;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.plan.SensorType;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.scenarios.internal.service.Catalogue;
import thermotwin.scenarios.internal.service.PlanFile;
import thermotwin.scenarios.internal.service.form.Draft;
import thermotwin.scenarios.internal.service.form.DraftGroup;
import thermotwin.scenarios.internal.service.form.DraftList;
import thermotwin.scenarios.internal.service.form.DraftValue;
import thermotwin.scenarios.internal.service.form.LayoutProposal;
import thermotwin.scenarios.internal.service.form.Pasted;
import thermotwin.twin.spec.TwinSpec;

/** A plan as a form edits it: typed, pasted, laid out and saved. */
class PlanEditingTest {
  private static final List<String> COLUMNS = List.of("name", "channel", "sensor", "position_m");

  private static DraftGroup draft(String yaml) {
    return Draft.of(YamlFile.parse("plan", yaml, Plan.class));
  }

  private static List<String> problems(Draft draft) {
    assertThat(draft.bind(Plan.class)).isEmpty();
    return draft.all().filter(place -> place.problem().isPresent()).map(Draft::path).toList();
  }

  @Test
  void aFormTakesUnitsAndDatesAsAFileDoes() {
    DraftGroup form = Draft.of(Records.defaults(Plan.class));
    form.value("unit").setText("F");
    form.value("tolerance.plus_minus").setText("±5 K");
    form.value("date").setText("4 Mar 2026");
    ((DraftGroup) form.list("setpoints").add()).value("value").setText("100 °C");
    List.of("x", "y", "z")
        .forEach(side -> form.value("equipment.work_zone.size_m." + side).setText("900 mm"));

    assertThat(form.bind(Plan.class))
        .contains(
            YamlFile.parse(
                "plan",
                "{unit: F, tolerance: 9, date: 2026-03-04, setpoints: [212], equipment: {work_zone: {size_m: [0.9, 0.9, 0.9]}}}",
                Plan.class));
  }

  @Test
  void aTwinsFormOffersEveryKindAndKeepsWhatDiffersFromItsKindsDefault() {
    TwinSpec freezer =
        RecordEditor.withYaml(
            Scenario.load("freezer-ams2750").twin(), "equipment.control.mode", "pid");
    DraftGroup form = Draft.of(freezer);

    assertThat(form.group("equipment").kinds())
        .isEqualTo(Catalogue.kindsOfEquipment().stream().map(Catalogue.Kind::name).toList());
    assertThat(form.bind(TwinSpec.class)).contains(freezer);
  }

  @Test
  void everyBundledPlanSurvivesBeingTypedAgain() {
    for (String name : Scenario.bundledNames()) {
      Plan plan = Scenario.load(name).plan();
      DraftGroup draft = Draft.of(plan);
      assertThat(draft.bind(Plan.class)).as(name).contains(plan);
      draft
          .all()
          .filter(DraftValue.class::isInstance)
          .map(DraftValue.class::cast)
          .forEach(value -> value.setText(value.text()));
      assertThat(draft.bind(Plan.class)).as(name).contains(plan);
    }
  }

  @Test
  void keysThatLookEmptyAreKept() {
    Plan plan =
        YamlFile.parse(
            "plan",
            """
        title: ' '
        job: {remarks: "two\\nlines "}
        instruments: {logger: {}}
        budget: {change: {tc_cal: {}}}
        certificates: {a: {conversion: {kind: thermocouple, type: N, junction_celsius: 0}}}
        """,
            Plan.class);
    assertThat(Draft.of(plan).bind(Plan.class)).contains(plan);
  }

  @Test
  void eachMistakeIsMarkedAtItsOwnField() {
    DraftGroup draft = draft("channels: [{name: A}, {name: B}]");
    draft.value("hold_min").setText("soon");
    draft.value("ams2750.class").setText("7");
    draft.value("equipment.work_zone.size_m.x").setText("1");
    draft.value("equipment.work_zone.size_m.y").setText("1");
    assertThat(problems(draft))
        .containsExactlyInAnyOrder("hold_min", "ams2750.class", "equipment.work_zone.size_m.z");
  }

  @Test
  void blankRowsAreLeftOutAndDoNotShiftAMark() {
    DraftGroup draft = draft("channels: [{name: A}]");
    draft.list("channels").add();
    ((DraftGroup) draft.list("channels").add()).value("name").setText("a");
    assertThat(problems(draft)).containsExactly("channels[2].name");
  }

  @Test
  void twoEntriesOfOneNameAreRefusedRatherThanMerged() {
    DraftGroup draft = draft("certificates: {reel: {number: '1'}}");
    DraftList certificates = draft.list("certificates");
    certificates.rename(certificates.add(), "reel");
    assertThat(problems(draft)).containsExactly("certificates[1]");
  }

  @Property(seed = "9", tries = 300)
  void anyTextGivesAPlanThatReadsBackOrAMarkedField(
      @ForAll @IntRange(max = 10_000) int field, @ForAll @StringLength(max = 12) String text) {
    DraftGroup draft =
        draft(
            "{setpoints: [100], channels: [{name: A, channel: 101}], certificates: {c: {corrections: [[0, 1]]}}}");
    List<Draft> values = draft.all().filter(DraftValue.class::isInstance).toList();
    ((DraftValue) values.get(field % values.size())).setText(text);
    draft
        .bind(Plan.class)
        .ifPresentOrElse(
            plan ->
                assertThat(YamlFile.parse("saved", YamlFile.text(plan), Plan.class))
                    .isEqualTo(plan),
            () -> assertThat(problems(draft)).isNotEmpty());
  }

  @Test
  void cellsWithoutHeadingsFollowTheColumnsOnScreen() {
    DraftGroup draft = draft("{}");
    Pasted.rows(
        draft.list("channels"), COLUMNS, "T1\t101\tk\t0,5\t0.25\t1\r\n\"Rack \"\"A\"\"\"\t102\r\n");
    List<PlannedChannel> channels = draft.bind(Plan.class).orElseThrow().channels();
    assertThat(channels).extracting(PlannedChannel::name).containsExactly("T1", "Rack \"A\"");
    assertThat(channels.get(0).sensor()).isEqualTo(SensorType.K);
    assertThat(channels.get(0).positionM()).isEqualTo(new Position(0.5, 0.25, 1));
  }

  @Test
  void headingsNameTheColumnsAndKnownNamesAreUpdated() {
    DraftGroup draft = draft("channels: [{name: T1, channel: 101, uses: 2}]");
    Pasted.rows(
        draft.list("channels"), COLUMNS, "z (m)\ty (m)\tx (m)\tName\tType\n3\t2\t1\tT1\tPt100\n");
    assertThat(draft.bind(Plan.class))
        .isEqualTo(
            draft(
                    "channels: [{name: T1, channel: 101, uses: 2, sensor: pt100, position_m: [1, 2, 3]}]")
                .bind(Plan.class));
  }

  @Test
  void aPasteThatIsNotUnderstoodChangesNothing() {
    DraftList channels = draft("{}").list("channels");
    assertThatThrownBy(
            () -> Pasted.rows(channels, COLUMNS, "Name\tChannel\tx (mm)\nT1\t101\t500\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("x (mm)");
    assertThatThrownBy(() -> Pasted.rows(channels, COLUMNS, "T1\t101\tK\t1\t2\t3\t4\n"))
        .hasMessageContaining("more than 6 columns");
    assertThatThrownBy(() -> Pasted.rows(channels, COLUMNS, "T\t1\n".repeat(600)))
        .hasMessageContaining("at most 500");
    assertThatThrownBy(() -> Pasted.rows(channels, COLUMNS, " \n"))
        .hasMessageContaining("no cells");
    assertThat(channels.children()).isEmpty();
  }

  @Test
  void aTableHeadedErrorsIsNotTakenAsCorrections() {
    DraftList corrections =
        ((DraftGroup) draft("certificates: {c: {}}").list("certificates").children().get(0))
            .list("corrections");
    assertThatThrownBy(
            () ->
                Pasted.rows(
                    corrections, List.of("temperature", "value"), "Temperature\tError\n100\t0.5\n"))
        .isInstanceOf(InputException.class);
    // 212 °F is 100 °C, and an error of +0.9 °F is a correction of −0.5 K.
    Certificate read =
        Pasted.certificate(
            "c",
            "Temperature (°F)\tError (°F)\n32\t0\n212\t0.9\n",
            Records.defaults(Certificate.class),
            TemperatureUnit.C);
    assertThat(read.correctionAt(100, Certificate.Lookup.LINEAR).orElseThrow())
        .isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void aLayoutKeepsWhatIsThereAndAddsOnFreeChannels() {
    DraftGroup draft =
        draft(
            """
        method: dkd-r-5-7
        equipment: {work_zone: {size_m: [2, 2, 2], origin_m: [1, 1, 1]}}
        channels: [{name: T2, channel: 101, role: process, position_m: [0, 0, 0]}, {name: Own, channel: 103, sensor: T}]
        """);
    LayoutProposal.apply(
        LayoutProposal.propose(draft.bind(Plan.class).orElseThrow()),
        draft.list("channels"),
        SensorType.PT100);
    List<PlannedChannel> channels = draft.bind(Plan.class).orElseThrow().channels();
    assertThat(channels).hasSize(10);
    assertThat(channels.get(0).positionM()).isEqualTo(new Position(0, 0, 0));
    assertThat(channels.get(1).sensor()).isEqualTo(SensorType.T);
    assertThat(channels).extracting(PlannedChannel::channel).startsWith(101, 103, 102, 104);
    assertThat(channels)
        .extracting(PlannedChannel::positionM)
        .doesNotHaveDuplicates()
        .contains(new Position(1, 1, 1), new Position(3, 3, 3), new Position(2, 2, 2));
  }

  @Test
  void aTablesStandardUncertaintyIsExpanded(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("reel.csv"), "Temperature,Correction,Standard uncertainty\n0,0.1,0.25\n");
    Path plan =
        Files.writeString(folder.resolve("plan.yaml"), "certificates: {reel: {file: reel.csv}}");
    assertThat(PlanFile.read(plan).resolved().certificates().get("reel").expanded()).isEqualTo(0.5);
  }

  @Test
  void aNamedFileStaysNamedInItsFolderAndIsReadInElsewhere(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve("reel.csv"), "Temperature,Correction\n0,0.1\n100,0.3\n");
    PlanFile opened =
        PlanFile.read(
            Files.writeString(
                folder.resolve("plan.yaml"), "certificates: {reel: {file: reel.csv}}"));
    assertThat(opened.saveAs(folder.resolve("copy.yaml")).plan().certificates().get("reel").file())
        .isEqualTo("reel.csv");
    Path elsewhere = Files.createDirectory(folder.resolve("other")).resolve("plan.yaml");
    opened.saveAs(elsewhere);
    assertThat(Scenario.load(elsewhere.toString()).plan()).isEqualTo(opened.resolved());
  }
}

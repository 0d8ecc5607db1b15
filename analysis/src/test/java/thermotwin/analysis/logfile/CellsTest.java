package thermotwin.analysis.logfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Channel;
import thermotwin.analysis.recording.Mark;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** Cells that hold more, or less, than a number. In a text, ¶ ends a line. */
class CellsTest {
  @TempDir Path folder;

  private Path write(String name, String text) {
    return Logs.write(folder.resolve(name), text.replace('¶', '\n'));
  }

  private Recording read(String text) {
    return LogFile.read(write("log.csv", text), LogOptions.DEFAULT).recording();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          62.3 (HI)|FLAGGED|62.3
          62.3\u00a0[Lo]|FLAGGED|62.3
          62.3*|FLAGGED|62.3
          *62.3|FLAGGED|62.3
          #62.3|FLAGGED|62.3
          H62.3|FLAGGED|62.3
          L -62.3|FLAGGED|-62.3
          62 H|FLAGGED|62
          62.3 Hi-Alarm|FLAGGED|62.3
          62.3A|FLAGGED|62.3
          62,3 ALARM|FLAGGED|62.3
          62.3 °C ↑|FLAGGED|62.3
          62.3 (door open)|UNREADABLE|NaN
          62.3 (loading)|FLAGGED|62.3
          > 85.0|ABOVE_RANGE|85
          >=85|ABOVE_RANGE|85
          ＞85.0℃|ABOVE_RANGE|85
          85.0 (OVER)|ABOVE_RANGE|85
          <-40.0|BELOW_RANGE|-40
          ≤ −40|BELOW_RANGE|-40
          +OVER|ABOVE_RANGE|NaN
          Over range|ABOVE_RANGE|NaN
          +++++++|ABOVE_RANGE|NaN
          Hi|ABOVE_RANGE|NaN
          HHHH|ABOVE_RANGE|NaN
          INF|ABOVE_RANGE|NaN
          -OVER|BELOW_RANGE|NaN
          Underrange|BELOW_RANGE|NaN
          LLL.L|BELOW_RANGE|NaN
          -INF|BELOW_RANGE|NaN
          O.L|OUT_OF_RANGE|NaN
          Out of range|OUT_OF_RANGE|NaN
          > max|OUT_OF_RANGE|NaN
          High alarm|OUT_OF_RANGE|NaN
          6O.3|UNREADABLE|NaN
          62..3|UNREADABLE|NaN
          62.3 62.4|UNREADABLE|NaN
          62.3?|UNREADABLE|NaN
          ~62|UNREADABLE|NaN
          62.3 (invalid)|UNREADABLE|NaN
          62.3 (°F)|UNREADABLE|NaN
          Err 3|UNREADABLE|NaN
          3 March|UNREADABLE|NaN
          Poza zakresem|UNREADABLE|NaN
          Err.Hi|UNREADABLE|NaN
          *****|UNREADABLE|NaN
          ↑↑↑|ABOVE_RANGE|NaN
          Hors plage|OUT_OF_RANGE|NaN
          """)
  void aMarkedCellKeepsWhatItSaysInAnyRow(String cell, Mark.Kind kind, double reading) {
    for (int at = 0; at < 3; at++) {
      var text = new StringBuilder("Time (s);A (°C);B (°C)¶");
      for (int row = 0; row < 3; row++) {
        text.append(10 * row + ";" + (row == at ? cell : "60.1") + ";60.2¶");
      }
      Channel channel = read(text.toString()).temperatures().get(0);

      assertThat(Double.valueOf(channel.values().get(at))).isEqualTo(Double.valueOf(reading));
      assertThat(channel.marks())
          .extracting(Mark::kind, Mark::fromS, Mark::text, mark -> mark.place().line())
          .containsExactly(tuple(kind, 10.0 * at, cell, at + 2L));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OPEN",
        "BURNOUT",
        "9.9E+37",
        "#DIV/0!",
        "1.#QNAN",
        "----",
        "Low battery",
        "60.1 °C"
      })
  void aMissingOrPlainReadingLeavesNoMark(String cell) {
    assertThat(
            read("Time (s);A (°C)¶0;60.1¶10;" + cell + "¶20;60.1¶").temperatures().get(0).marks())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Status,'',OVER,1,0",
    "A status,70.0,OVER,1,0",
    "Status,70.0,Over range,1,1",
    "Alarm,'',High,1,0",
    "Alarm,70.0,High,0,0",
    "Comment,70.0,over,0,0"
  })
  void aColumnOfStatesMarksTheReadingThatItIsAbout(
      String heading, String reading, String state, int marksOfA, int marksOfB) {
    Recording recording =
        read(
            "Time (s);A (°C);B (°C);%s¶0;60.1;60.2;OK¶10;%s;60.1;%s¶20;60.1;60.2;OK¶"
                .formatted(heading, reading, state));

    assertThat(recording.temperatures())
        .extracting(channel -> channel.marks().size())
        .containsExactly(marksOfA, marksOfB);
  }

  @Test
  void dashesAreBelowTheRangeOnlyWhereTheMakerSaysSo() {
    assertThat(
            read("Vendor,GRAPHTEC¶Time (s),A (°C)¶0,60.1¶10,-------¶20,60.1¶")
                .temperatures()
                .get(0)
                .marks())
        .extracting(Mark::kind)
        .containsExactly(Mark.Kind.BELOW_RANGE);
  }

  @Test
  void aSensorThatIsFlaggedThroughoutIsStillASensor() {
    Channel channel =
        read("Time (s),Top¶0,60.1*¶10,60.2*¶20,60.1*¶30,60.2*¶").temperatures().get(0);

    assertThat(channel.values().toArray()).containsExactly(60.1, 60.2, 60.1, 60.2);
    assertThat(channel.marks()).extracting(Mark::cells, Mark::toS).containsExactly(tuple(4, 30.0));
  }

  @Test
  void namesAreNoFlaggedReadings() {
    Recording recording =
        read("Time (s),H1,L1,Rack¶0,60.1,60.2,A1¶10,60.2,60.1,A1¶20,60.2,60.1,A2¶");

    assertThat(Logs.names(recording.channels())).containsExactly("H1", "L1");
  }

  @Test
  void aGarbledNumberMakesAScanOfARowThatWouldBeAnEvent() {
    Recording recording =
        read(
            "Time (s),A (°C),B (°C)¶0,5.1,5.1¶10,5.1,5.1¶13,9O.1,¶16,Door 2 opened,¶20,5.1,5.1¶30,5.1,5.1¶");

    assertThat(recording.timesS().toArray()).containsExactly(0, 10, 13, 20, 30);
    assertThat(recording.temperatures().get(0).marks())
        .extracting(Mark::text)
        .containsExactly("9O.1");
  }

  @Test
  void aMarkStaysWithItsSensorInAFileOfOneReadingARow() {
    Recording recording =
        read("Time (s),Sensor,Value (°C)¶0,a,5.1¶0,b,5.2¶10,a,5.1¶10,B,+OVER¶20,a,5.1¶20,b,5.2¶");

    assertThat(recording.temperatures())
        .extracting(each -> each.marks().size())
        .containsExactly(0, 1);
  }

  @Test
  void aMarkFollowsItsLogOntoTheCommonClockAndIntoAnotherUnit() {
    Path first = write("a.csv", "Time,T (°C)¶2024-03-14 10:00:00,5¶2024-03-14 10:01:00,5¶");
    Path second = write("b.csv", "Time,T (°C)¶2024-03-14 10:02:00,5¶2024-03-14 10:03:00,>100¶");
    Recording joined = LogFile.readAll(List.of(first, second), LogOptions.DEFAULT);

    assertThat(joined.in(TemperatureUnit.F).temperatures().get(0).marks())
        .extracting(Mark::fromS, mark -> Math.round(mark.bound()), mark -> mark.place().file())
        .containsExactly(tuple(180.0, 212L, second.toString()));
  }

  @Test
  void everyCellIsCountedHoweverManyAreMarked() {
    var text = new StringBuilder("Time (s),A (°C)¶");
    for (int row = 0; row < 5000; row++) {
      text.append(row + (row % 2 == 0 ? ",5.1¶" : ",5.2*¶"));
    }
    List<Mark> marks = read(text.toString()).temperatures().get(0).marks();

    assertThat(marks).hasSizeLessThanOrEqualTo(1000);
    assertThat(marks.stream().mapToInt(Mark::cells).sum()).isEqualTo(2500);
  }
}

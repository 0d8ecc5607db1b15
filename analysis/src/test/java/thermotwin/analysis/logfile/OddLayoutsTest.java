package thermotwin.analysis.logfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.recording.Unit;

/** Layouts that invite a plausible but wrong reading. In a text, ¶ ends a line. */
class OddLayoutsTest {
  @TempDir Path folder;

  private LogFile log(String text) {
    return LogFile.read(
        Logs.write(folder.resolve("log.csv"), text.replace('¶', '\n')), LogOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time   Top (°F)   Door (°F)   Dew point (°F)|{yyyy-MM-dd HH:mm:ss}   {a}   {b}   3.5|",
        "Time Top(°F) Door(°F)|{HH:mm:ss}.000 {a,} {b,}|",
        "Time   Top (°F)   Door (°F)|{dd.MM.yyyy HH:mm:ss}   {a,}E+00   {b,}E+00|",
        "No.,ts,Top (°F),Door (°F)|{n},{unix},{a},{b}|",
        "Unit: °F¶Time,Top,Door,Remark|{iso},{a},{b},OK|",
        "Unit,°F¶Time,Top,Door|{iso},{a},{b}|",
        "Time unit: min¶Time,Top (°F),Door (°F)|{min},{a},{b}|",
        "Time,Top (°F),Door (°F)|{min} min,{a},{b}|",
        "番号,日付/時間,Top,Door,CH3¶NO.,Time,ﾟF,ﾟF,mV|{n},{iso},{a},{b},1.5|",
        "Time,Top (°F),Door (°F)|{yyyy年MM月dd日 HH時mm分ss秒},{a},{b}|",
        "Date,Time,Top (°F),Door (°F)|{yyyyMMdd},{HHmmss},{a},{b}|",
        "No.,Time,Top (°F),Door (°F)|{n},{iso},{a},{b}|Printed,2024-03-20 09:00",
        "No.,Time,Top (°F),Door (°F)|{n},{iso},{a},{b}|Stop time,2024-03-05 00:10:00,Samples,10",
        "No.,Time,Top (°F),Door (°F)|{n},{iso},{a},{b}|Max at,2024-03-05 00:03:00,181.25,2.625"
      })
  void givesTheSurvey(String head, String row, String foot) {
    LogFile log = log(head + "¶" + Logs.rows(row) + (foot == null ? "" : foot + "¶"));
    Recording recording = log.recording();
    assertThat(recording.timesS().toArray()).containsExactly(Logs.TIMES_S);
    assertThat(log.summary().durationS()).isEqualTo(270);
    assertThat(recording.channels())
        .filteredOn(channel -> channel.unit().temperature().isPresent())
        .hasSize(2)
        .allMatch(channel -> channel.unit() == Unit.FAHRENHEIT);
    assertThat(log.column("Top").values().toArray()).containsExactly(Logs.FIRST);
    assertThat(log.column("Door").values().toArray()).containsExactly(Logs.SECOND);
    assertThat(Logs.codes(recording)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time Top left Door|{yyyy-MM-dd HH:mm:ss} {a} {b}|put each heading in quotes",
        "Time,T1|1.70960E+09,{a}|a spreadsheet has rounded the times",
        "\"Time,T1,T2\"|\"{iso},{a},{b}\"|each whole row into one cell"
      })
  void namesTheCause(String head, String row, String cause) {
    assertThatThrownBy(() -> log(head + "¶" + Logs.rows(row)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time,A (°C),B (°C)|{iso},{a},{b}",
        "Time,A (°C),B (°C),|{iso},{a},{b}",
        "Time,A,B,|{s},{a},{b},",
        "time_s,T1,T2|{s},{a},{b}",
        "time_s,T1|{s},20",
        "ts,A (C),B (C)|{unix}000,{a},{b}",
        "time_s,101,102|{s},{a},{b}",
        ",A,B|{unix},{a},{b}",
        "Time,A,B¶s,°C,°C|{s},{a},{b}",
        "No.;Datum;Zeit;A;B|{n};{dd.MM.yyyy;HH:mm:ss};{a,};{b,}",
        "Time,A,B|{d-MMM-yy h:mm:ss a},{a},OPEN",
        "Sensor,Time,Value|top,{iso},{a}",
        "Time A B|{HH:mm:ss} {a} {b}"
      })
  void aRowJoinedToTheHeadingsIsRefused(String head, String row) {
    for (String before : List.of("", head + "¶" + Logs.rows(row))) {
      assertThatThrownBy(() -> log(before + head + Logs.rows(row)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("joined to the headings");
    }
  }

  @Test
  void aRowJoinedToALineOfLimitsIsRefused() {
    assertThatThrownBy(() -> log("Time,A,B¶Low limit,175.0,-5.0" + Logs.rows("{iso},{a},{b}")))
        .hasMessageContaining("line 2: a row of readings is joined");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Oven,3Time,Top,Door", "Job,17,Oven,3Date/Time,Top (°F),Door (°C)"})
  void aTitleJoinedToTheHeadingsIsRefused(String head) {
    assertThatThrownBy(() -> log(head + "¶" + Logs.rows("{iso},{a},{b}")))
        .hasMessageContaining("line 1: the headings do not stand over their columns");
  }

  @ParameterizedTest
  @ValueSource(strings = {"N", "Sample"})
  void aSensorInWholeDegreesIsNotTakenForACounter(String name) {
    LogFile log =
        log(
            "Time,No.,S,"
                + name
                + "¶10:00:00,1,180,181¶10:01:00,2,180,180¶10:02:00,3,181,181¶10:03:00,4,180,179¶");
    assertThat(Logs.names(log.recording().temperatures())).contains(name).doesNotContain("No.");
  }

  @ParameterizedTest
  @CsvSource({"No.,1", "Sample,2"})
  void aCounterIsNoSensorWhenTheNewestRowComesFirst(String name, int step) {
    var text = new StringBuilder("Time," + name + ",A,B¶");
    for (int row = Logs.TIMES_S.length - 1; row >= 0; row--) {
      text.append(Logs.row("{iso}," + (500 + step * row) + ",{a},{b}¶", row));
    }
    Logs.assertIsTheSurvey(log(text.toString()).recording());
  }

  @ParameterizedTest
  @ValueSource(strings = {"90 89 88 88 87 87", "90 89 88 88 88 88 88 88 88 88"})
  void aSampleThatCoolsInWholeDegreesIsASensor(String readings) {
    var text = new StringBuilder("time_s,Top,Sample¶");
    int timeS = 0;
    for (String reading : readings.split(" ", -1)) {
      text.append(timeS++ + ",5.1," + reading + "¶");
    }
    assertThat(Logs.names(log(text.toString()).recording().temperatures()))
        .containsExactly("Top", "Sample");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{iso}|Time in band,00:04:00,9,8",
        "{s}|Max (°C),TC1,181.25,2.625",
        "{s}|Mean (°C),Zone 1,,180.3,0.2",
        "{s}|Hold time,4.5,181.25,2.625"
      })
  void aSummaryWiderThanTheTableIsNoJoinedRow(String time, String summary) {
    Logs.assertIsTheSurvey(
        log("Time,A (°C),B (°C)¶" + Logs.rows(time + ",{a},{b}") + summary + "¶").recording());
  }

  @Test
  void aHeadingForRemarksThatNoRowHasShiftsNothing() {
    Logs.assertIsTheSurvey(
        log("Recorded,Run time,A (°C),B (°C),Note¶" + Logs.rows("{iso},{s},{a},{b}")).recording());
  }

  @Test
  void timesThatMayBeSecondsOrThousandsAreRefused() {
    assertThatThrownBy(() -> log("Time (s);T (°C)¶0;5,1¶1.001;5,2¶2.003;5,3¶"))
        .hasMessageContaining("\"1.001\" in column 1 could hold a decimal mark");
  }

  @Test
  void graphtecsHeadingsPutTheYearFirst() {
    LogFile log =
        log("Data¶Number,Date&Time,ms,CH1¶1,24/03/14 10:00:00,0,5.1¶2,24/03/14 10:01:00,0,5.2¶");
    assertThat(log.recording().start()).isEqualTo("2024-03-14T10:00:00");
  }

  @Test
  void aDateWithoutSeparatorsShowsALostDay() {
    LogFile log = log("Date,Time,T1¶20240314,10:00:00,1.5¶20240315,10:01:00,1.6¶");
    assertThat(log.recording().timesS().toArray()).containsExactly(0, 86_460);
  }

  @Test
  void addsAColumnOfMicroseconds() {
    LogFile log =
        log(
            "Time,us,CH1¶2024/03/14 10:00:00,0,1.5¶2024/03/14 10:00:00,500000,1.6¶2024/03/14 10:00:01,0,1.7¶");
    assertThat(log.recording().timesS().toArray()).containsExactly(0, 0.5, 1);
  }

  @Test
  void aShortLogAcrossTheRepeatedHourKeepsItsDuration() {
    LogFile log =
        log(
            "Time,T1 (°C)¶27.10.2024 02:40,5¶27.10.2024 02:50,5¶27.10.2024 02:00,5¶27.10.2024 02:10,5¶");
    assertThat(log.summary().durationS()).isEqualTo(1800);
  }

  @Test
  void aMissingReadingOnASteepRampMakesNoNeighbourWild() {
    LogFile log =
        log(
            "time_s,T1 (°C)¶0,OPEN¶1,65¶2,95¶3,120¶4,OPEN¶5,158¶6,170¶7,177¶8,180¶9,180¶10,180¶11,180¶12,180¶");
    assertThat(log.recording().notes()).isEmpty();
  }

  @Test
  void degreesKelvinInAWindowsCodePage() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("k.csv"),
            "time_s,T1 (°K)\n0,300.5\n1,300.6\n",
            Charset.forName("windows-1252"));
    assertThat(LogFile.read(file, LogOptions.DEFAULT).column("T1").unit()).isEqualTo(Unit.KELVIN);
  }
}

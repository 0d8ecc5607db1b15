package thermotwin.analysis.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.recording.Recording;

/** The same survey, however it was saved, gives the same recording. */
class FormsTest {
  private static final String HEADINGS = "Time,TC1 (°C),TC2 (°C)\n";

  @TempDir Path folder;

  private Recording read(String text) {
    return read(text.getBytes(UTF_8));
  }

  private Recording read(byte[] bytes) {
    return LogFile.read(Logs.write(folder.resolve("log.dat"), bytes), LogOptions.DEFAULT)
        .recording();
  }

  static List<String> forms() throws IOException {
    try (InputStream in = FormsTest.class.getResourceAsStream("forms.txt")) {
      return Arrays.stream(new String(in.readAllBytes(), UTF_8).split("\\R== ", -1))
          .skip(1)
          .toList();
    }
  }

  static String text(String form) {
    return form.lines()
        .skip(1)
        .map(line -> line.contains("{") ? Logs.rows(line) : line + "\n")
        .collect(Collectors.joining())
        .replace('→', '\t')
        .replace('¶', '\n');
  }

  @TestFactory
  Stream<DynamicTest> everyFormGivesTheSurvey() throws IOException {
    return forms().stream()
        .map(
            form -> {
              String[] expected = form.lines().findFirst().orElseThrow().split(" *\\| *", -1);
              return dynamicTest(
                  expected[0],
                  () -> {
                    Recording recording = read(text(form));
                    assertThat(String.join(";", Logs.names(recording.temperatures())))
                        .isEqualTo(expected[1]);
                    Logs.assertIsTheSurvey(recording);
                    assertThat(recording.temperatures())
                        .extracting(channel -> channel.unit().temperature().orElseThrow().name())
                        .containsOnly(expected[2]);
                    assertThat(String.join(";", Logs.codes(recording))).isEqualTo(expected[3]);
                    assertThat(recording.start())
                        .isEqualTo(expected[4].isEmpty() ? null : Logs.START);
                  });
            });
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Tür, °C",
    "UTF-16, Tür, °C",
    "UTF-16LE, Tür, °C",
    "UTF-16BE, 温度, ℃",
    "x-UTF-16LE-BOM, Tür, °C",
    "X-UTF-32LE-BOM, Tür, °C",
    "windows-1252, Tür, °C",
    "windows-1252, Étuve côté, °C",
    "windows-1252, Top, ºC",
    "windows-1250, Półka, °C",
    "windows-1251, Датчик, °C",
    "windows-1251, Печь, °С",
    "Shift_JIS, 温度, ℃",
    "Shift_JIS, センサ, °C",
    "Shift_JIS, Top, ℃",
    "GBK, 温度, ℃",
    "x-windows-949, 온도, ℃",
    "Big5, 溫度, ℃",
    "IBM850, Top, °C"
  })
  void everyEncodingGivesTheSurvey(String encoding, String name, String unit) {
    String text =
        "Time," + name + " (" + unit + "),TC2 (" + unit + ")\n" + Logs.rows("{iso},{a},{b}");
    Recording recording = read(text.getBytes(Charset.forName(encoding)));

    Logs.assertIsTheSurvey(recording);
    assertThat(Logs.names(recording.temperatures())).containsExactly(name, "TC2");
    assertThat(Logs.codes(recording)).doesNotContain("unit-assumed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\r\r\n", "\n\n", ",\n", "\n,,\n"})
  void anyLineEndWillDo(String end) {
    String text = HEADINGS + Logs.rows("{iso},{a},{b}");
    Logs.assertIsTheSurvey(read("\ufeff" + text.replace("\n", end)));
    Logs.assertIsTheSurvey(read(text.strip().replace("\n", end)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{dd/MM/yyyy HH:mm:ss}", "{HH:mm:ss}", "{unix}"})
  void newestRowFirst(String time) {
    List<String> rows = new ArrayList<>(Logs.rows(time + ",{a},{b}").lines().toList());
    Collections.reverse(rows);
    Logs.assertIsTheSurvey(read(HEADINGS + String.join("\n", rows)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-05 00:00:10,,,Door opened",
        "2024-03-05 00:00:10,Door opened",
        "2024-03-05 00:00:00,,",
        "*** power restored ***",
        "Start of exposure,operator 2",
        "Time,TC1 (°C),TC2 (°C),Event",
        "Logger 7\nTime,TC1 (°C),TC2 (°C),Event"
      })
  void eventsAndRepeatedHeadingsAreNoScans(String between) {
    List<String> rows = new ArrayList<>(Logs.rows("{iso},{a},{b}").lines().toList());
    rows.add(4, between);
    Recording recording =
        read(
            "Time,TC1 (°C),TC2 (°C),Event\n2024-03-04 23:50:00,,,Started\n"
                + String.join("\n", rows));

    Logs.assertIsTheSurvey(recording);
    assertThat(Logs.codes(recording)).isEmpty();
  }

  @Test
  void oneSensorAfterTheOther() {
    Recording recording =
        read("Sensor,Time,Value (°C)\n" + Logs.rows("top,{iso},{a}") + Logs.rows("bath,{iso},{b}"));

    Logs.assertIsTheSurvey(recording);
    assertThat(Logs.names(recording.temperatures())).containsExactly("top", "bath");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1@{serial}", "2@{serial}", "{serial}", "{iso}", "4@{day}\t2@{fraction}"})
  void workbooksKeepTheTimeThatTheirFormatHides(String time) {
    String headings = (time.contains("\t") ? "Date\t" : "") + "Time\tTC1 (°C)\tTC2 (°C)\n";
    String rows = Logs.rows(time + "\t{a}\t{b}");
    Recording recording =
        read(Logs.workbook(false, "Summary\nSerial\t1234", "Oven 3\n\n" + headings + rows));

    Logs.assertIsTheSurvey(recording);
    assertThat(recording.start()).isEqualTo(Logs.START);
    assertThat(Logs.codes(recording)).isEmpty();
  }

  @Test
  void workbookDatesMayCountFrom1904() {
    Recording recording = read(Logs.workbook(true, "Time\tT (°C)\n1@43893.5\t20\n1@43893.75\t21"));

    assertThat(recording.start()).hasToString("2024-03-04T12:00");
  }

  @Test
  void workbookDurationsPassADay() {
    String rows =
        IntStream.range(0, 4)
            .mapToObj(i -> "3@" + i * 0.5 + "\t20.5\n")
            .collect(Collectors.joining());

    assertThat(read(Logs.workbook(false, "Elapsed\tT (°C)\n" + rows)).timesS().toArray())
        .containsExactly(0, 43_200, 86_400, 129_600);
  }

  @Test
  void aSecondSheetOfReadingsIsNamed() {
    String sheet = "Time (s)\tTC1 (°C)\tTC2 (°C)\n" + Logs.rows("{s}\t{a}\t{b}");

    assertThat(Logs.codes(read(Logs.workbook(false, sheet, sheet))))
        .containsExactly("sheet-not-read");
  }
}

package thermotwin.analysis.logfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.logfile.internal.cells.Numerals;
import thermotwin.analysis.logfile.internal.certificate.CertificateFile;
import thermotwin.analysis.logfile.internal.table.Doubles;
import thermotwin.analysis.logfile.internal.time.Scans;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.recording.Recording;
import thermotwin.analysis.thermometry.TemperatureUnit;

class ReaderPropertiesTest {
  private static final List<String> SPLINTERS =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          ":",
          ".",
          "-",
          "/",
          "0",
          "99999999999",
          "E",
          "e400",
          "°C",
          "(",
          "Time",
          "NaN",
          "\0",
          "PM",
          "#",
          "Unit");

  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("log", ".csv");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  private void assertReadOrRefused(byte[] bytes) {
    Logs.write(file, bytes);
    try {
      LogFile log = LogFile.read(file, LogOptions.DEFAULT);
      assertThat(log.recording().timesS().toArray()).isSorted().startsWith(0);
      assertThat(log.summary().durationS()).isFinite();
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(file.toString());
    }
    try {
      assertThat(
              CertificateFile.read(
                  file, "TC1", Records.defaults(Certificate.class), TemperatureUnit.C))
          .matches(read -> !read.table().isEmpty() || !read.channels().isEmpty());
    } catch (InputException e) {
      assertThat(e).hasMessageContaining(file.toString());
    }
  }

  @Property(seed = "1", tries = 150)
  void arbitraryBytesAreReadOrRefused(@ForAll @Size(max = 400) byte[] bytes) {
    assertReadOrRefused(bytes);
  }

  static String damaged(List<String> forms, Random random) {
    var text = new StringBuilder(FormsTest.text(forms.get(random.nextInt(forms.size()))));
    for (int edits = 1 + random.nextInt(6); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(random.nextBoolean() ? text.length() : 1 + text.length() / 4);
      int length = random.nextInt(10) == 0 ? random.nextInt(text.length()) : random.nextInt(4);
      text.replace(
          at,
          Math.min(text.length(), at + length),
          SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    return text.toString();
  }

  @Property(seed = "2", tries = 400)
  void damagedLogsAreReadOrRefused(@ForAll long seed) throws IOException {
    assertReadOrRefused(damaged(FormsTest.forms(), new Random(seed)).getBytes(UTF_8));
  }

  @Property(seed = "3", tries = 40)
  void damagedWorkbooksAreReadOrRefused(
      @ForAll @IntRange(max = 999) int place, @ForAll byte value) {
    byte[] workbook = Logs.workbook(false, "Time\tT (°C)\n" + Logs.rows("1@{serial}\t{a}"));
    workbook[workbook.length * place / 1000] = value;
    assertReadOrRefused(workbook);
  }

  @Property(seed = "4", tries = 2000)
  void numbersAreRoundedAsTheJdkRoundsThem(
      @ForAll long mantissa,
      @ForAll @IntRange(min = -30, max = 30) int exponent,
      @ForAll @IntRange(max = 18) int cut) {
    String digits = Long.toString(mantissa >> (3 * cut));
    for (String text :
        List.of(digits + "E" + exponent, digits + "." + cut, "0." + digits.replace("-", ""))) {
      assertThat(Numerals.value(text)).isEqualTo(Double.parseDouble(text));
      assertThat(Numerals.value(text.replace('.', ',').replace('-', '−')))
          .isEqualTo(Double.parseDouble(text));
    }
  }

  /** Some of these run past the rows sampled, the reader's buffer and its chunks of storage. */
  @Property(seed = "5", tries = 40)
  void anyTableComesBackExactly(@ForAll long seed) {
    var random = new Random(seed);
    String separator = List.of(",", ";", "\t").get(random.nextInt(3));
    char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
    String end = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
    var format =
        DateTimeFormatter.ofPattern(
            List.of(
                    "yyyy-MM-dd HH:mm:ss",
                    "dd/MM/yyyy HH:mm:ss",
                    "M/d/yy h:mm:ss a",
                    "d MMM yyyy HH:mm:ss")
                .get(random.nextInt(4)),
            Locale.US);
    LocalDateTime start =
        LocalDateTime.of(
                2001 + random.nextInt(30), 1 + random.nextInt(12), 1 + random.nextInt(28), 0, 0)
            .plusSeconds(random.nextInt(86_400));
    int stepS = 1 + random.nextInt(900);
    double[][] values =
        new double[1 + random.nextInt(6)]
            [random.nextInt(10) == 0 ? 20_000 : 3 + random.nextInt(600)];
    var text = new StringBuilder("Time");
    IntStream.range(0, values.length).forEach(c -> text.append(separator + "T" + c + " (°C)"));
    for (int row = 0; row < values[0].length; row++) {
      text.append(end).append(format.format(start.plusSeconds((long) row * stepS)));
      for (double[] column : values) {
        column[row] =
            row > 0 && random.nextInt(50) == 0
                ? Double.NaN
                : (random.nextInt(1_500_000) - 200_000) / 1000.0;
        text.append(separator)
            .append(
                Double.isNaN(column[row])
                    ? "OPEN"
                    : Double.toString(column[row]).replace('.', mark));
      }
    }
    Recording recording =
        LogFile.read(Logs.write(file, text + end), LogOptions.DEFAULT).recording();

    assertThat(
            Arrays.equals(
                recording.timesS().toArray(),
                IntStream.range(0, values[0].length)
                    .mapToDouble(row -> (double) row * stepS)
                    .toArray()))
        .isTrue();
    assertThat(
            Arrays.deepEquals(
                recording.temperatures().stream()
                    .map(channel -> channel.values().toArray())
                    .toArray(),
                values))
        .isTrue();
  }

  @Property(seed = "6", tries = 200)
  void groupingIntoScansLosesNoReading(@ForAll long seed) {
    var random = new Random(seed);
    List<double[]> tracks = new ArrayList<>();
    for (int count = 2 + random.nextInt(4); count > 0; count--) {
      double startS = random.nextInt(300);
      int stepS = 10 * (1 + random.nextInt(6));
      tracks.add(
          IntStream.range(0, 30)
              .filter(i -> i == 0 || random.nextInt(10) > 0)
              .mapToDouble(i -> startS + i * stepS + random.nextDouble())
              .toArray());
    }
    Scans scans = Scans.of(tracks, "logs");

    assertThat(scans.timesS()).isSorted();
    for (int track = 0; track < tracks.size(); track++) {
      assertThat(
              Arrays.stream(scans.readings().get(track)).filter(at -> at >= 0).distinct().toArray())
          .containsExactly(IntStream.range(0, tracks.get(track).length).toArray());
    }
  }

  @Property(tries = 60, seed = "1")
  void aPackedColumnGivesBackEveryBit(
      @ForAll @IntRange(max = 12) int decimals,
      @ForAll @Size(max = 3) List<Double> strays,
      @ForAll long seed) {
    var random = new SplittableRandom(seed);
    List<Double> odd = new ArrayList<>(strays);
    odd.addAll(List.of(Double.NaN, -0.0, Double.NEGATIVE_INFINITY, -Double.MAX_VALUE));
    double[] values = new double[4000];
    Arrays.setAll(
        values,
        i -> i / 1024 == 1 ? 5.5 : Double.parseDouble(random.nextInt() / 1000 + "e-" + decimals));
    odd.forEach(value -> values[random.nextInt(values.length)] = value);
    var column = new Doubles();
    Arrays.stream(values).forEach(column::add);

    assertThat(Arrays.equals(column.toArray(), values)).isTrue();
  }
}

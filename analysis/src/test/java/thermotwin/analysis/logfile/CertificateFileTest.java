package thermotwin.analysis.logfile;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.input.Records;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.logfile.internal.certificate.CertificateFile;
import thermotwin.analysis.plan.Certificate;
import thermotwin.analysis.plan.Certificate.Point;
import thermotwin.analysis.plan.PlannedChannel;
import thermotwin.analysis.thermometry.TemperatureUnit;

/** In a text, ¶ ends a line. */
class CertificateFileTest {
  @TempDir Path folder;

  private Certificate read(String text, String entry, TemperatureUnit unit) {
    return CertificateFile.read(
        Logs.write(folder.resolve("cert.csv"), text.replace('¶', '\n')),
        "TC1",
        YamlFile.parse("plan", "{file: cert.csv, " + entry + "}", Certificate.class),
        unit);
  }

  private Certificate read(String text) {
    return read(text, "", TemperatureUnit.C);
  }

  private static Certificate read(Path file) {
    return CertificateFile.read(
        file, "TC1", Records.defaults(Certificate.class), TemperatureUnit.C);
  }

  private static void assertIsTheCertificate(Certificate certificate) {
    assertThat(certificate.table()).containsExactly(new Point(100, 0.5), new Point(1000, -1.5));
  }

  /** A logger's, with that table for channel 101 and another for 102. */
  private static void assertIsTheLoggersCertificate(Certificate certificate) {
    assertIsTheCertificate(certificate.forChannel(channel("A1", 101)).orElseThrow());
    assertThat(certificate.forChannel(channel("A2", 102)).orElseThrow().table())
        .containsExactly(new Point(100, 0.25), new Point(1000, 2));
    assertThat(certificate.forChannel(channel("A3", 103))).isEmpty();
    assertThat(certificate.table()).isEmpty();
  }

  private static PlannedChannel channel(String name, int number) {
    return YamlFile.parse(
        "plan", "{name: " + name + ", channel: " + number + "}", PlannedChannel.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "temperature,correction¶100,0.5¶1000,-1.5|",
        "Temperature,Error¶100,-0.5¶1000,1.5|",
        "Temperature,Standard deviation,Error¶100,0.02,-0.5¶1000,0.03,1.5|",
        "Reference,Reading,Std dev¶100,99.5,0.02¶1000,1001.5,0.03|",
        "TEMPERATURE (°F)\tERROR (°F)¶1000\t+1.5¶100\t−0.5|F",
        "Kalibrierschein 12¶¶Temperatur in °C;Korrektion in K;U in K¶100,0;0,5;±0,3¶1.000,0;–1,5;±0,6|C",
        "Point,Nominal,Deviation,Tolerance¶,°C,°C,°C¶1,100,-0.5,1.1¶2,1000,1.5,4¶Maximum,,1.5,|C",
        "Korrekter Wert;Anzeige¶100;99,5¶1000;1001,5|",
        "Reference,Specimen reading¶100,99.5¶1000,1001.5|",
        "temp_c,correction_c¶100,0.5¶1000,-1.5|C",
        "Reference (°C),Indicated (°C)¶100,99.5¶1000,1001.5|C",
        "Standard (°C),UUT (°C),Offset¶100,99.5,0.5¶1000,1001.5,-1.5|C",
        "Temperature,Deviation (reference - reading)¶100,0.5¶1000,-1.5|",
        "Temperature,Error as found,Error as left¶100,2,-0.5¶1000,3,1.5|",
        "Temperature (°C)  Correction (mK)¶100  500¶1000  -1500|C",
        "Sensor,Temperature,Correction¶TC1,100,0.5¶,1000,-1.5¶TC10,100,9¶TC10,1000,9|",
        "Temperature,Correction TC10,Correction TC1¶100,9,0.5¶1000,9,-1.5|",
        "Temperature,100,1000¶Correction,0.5,-1.5¶Uncertainty,0.2,0.3|",
        "Temperature,100 °F,1000 °F¶Error,-0.5 °F,1.5 °F¶Uncertainty,0.2,0.3|F",
        "Temperature (°C),Correction (°C),Correction (°F)¶100,0.5,0.9¶1000,-1.5,-2.7|C",
        "Temperature,Correction¶100,0.5¶Page 2¶Temperature,Correction¶1000,-1.5|",
        // The unit is in a title or a footer.
        "All values in °F¶Temperature,Correction¶100,0.5¶1000,-1.5|F",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶¶Results are given in degrees Fahrenheit.|F",
        "Unit:,F¶Temperature,Correction¶100,0.5¶1000,-1.5|F",
        "Type K wire (deg F)¶Ambient: 23 °C ± 2 °C¶Temperature,Correction¶100,0.5¶1000,-1.5|F",
        "Temperatures in °C, corrections in K¶Temperature,Correction¶100,0.5¶1000,-1.5|C",
        "Reference junction at 32 °F¶Temperature,Correction¶100,0.5¶1000,-1.5|",
        "Temperature,Correction,All values in °F¶100,0.5¶1000,-1.5|F",
        "Temperature,Correction,Unit¶100,0.5,F¶1000,-1.5,F|F",
        "单位：华氏度¶Temperature,Correction¶100,0.5¶1000,-1.5|F",
        "Temperature (°C),Correction (m°C)¶100,500¶1000,-1500|C",
        // The sign is put into words.
        "Temperature,Correction (subtract from reading)¶100,-0.5¶1000,1.5|",
        "Temperature,Offset (add to reading)¶100,0.5¶1000,-1.5|",
        "Temperature,Standard - UUT¶100,0.5¶1000,-1.5|",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Corrections are to be subtracted from the indicated value.|",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶To obtain the true temperature add the correction to the reading|",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶Add the correction to obtain the true temperature|",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶True temperature = reading - correction|",
        "Temperature,Deviation¶100,0.5¶1000,-1.5¶Deviation: standard minus UUT|",
        "Temperature,Offset¶100,-0.5¶1000,1.5¶Offset = Indicated (°C) − Reference (°C)|C",
        "Temperature,Error¶100,-0.5¶1000,1.5¶Subtract positive errors and add negative errors|",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶\"If the correction is positive add it, if negative subtract it\"|",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶The correction is found by subtracting the reading from the standard|",
        "Temperature,Error,Correction¶100,-0.5,0.5¶1000,1.5,-1.5¶Subtract the error from the reading|",
        "Temperatur;Korrektur¶100;-0,5¶1000;1,5¶Die Korrektur ist vom Messwert abzuziehen|",
        "Temperature,Deviation¶100,0.5¶1000,-1.5¶A positive deviation means that the sensor reads low|",
        "Temperature,Correction¶100,0.5¶\"1,000\",-1.5|",
        "Temperature,Error¶100,-0.5¶1000,1.5¶Uncertainties were added in quadrature|"
      })
  void everyFormGivesTheSameCorrections(String text, @Nullable TemperatureUnit stated) {
    assertIsTheCertificate(read(text, "", stated == null ? TemperatureUnit.C : stated));

    TemperatureUnit other = stated == TemperatureUnit.F ? TemperatureUnit.C : TemperatureUnit.F;
    Point first = read(text, "", other).table().get(0);
    assertThat(first.temperature())
        .isCloseTo(stated == null ? 100 : stated == TemperatureUnit.F ? 37.778 : 212, within(1e-3));
    assertThat(first.value())
        .isCloseTo(stated == null ? 0.5 : stated == TemperatureUnit.F ? 0.2778 : 0.9, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Channel,Temperature,Correction¶101,100,0.5¶101,1000,-1.5¶102,100,0.25¶102,1000,2",
        "Temperature,Ch,Error¶100,CH101,-0.5¶100,CH102,-0.25¶1000,CH101,1.5¶1000,CH102,-2",
        "Serial,Channel,Temperature,Correction¶S7,101,100,0.5¶,,1000,-1.5¶S8,102,100,0.25¶,,1000,2",
        "Sensor,Reference,Reading¶A1,100,99.5¶A1,1000,1001.5¶A2,100,99.75¶A2,1000,998",
        "Channels,Temperature,Correction¶91-101,100,0.5¶91-101,1000,-1.5¶102,100,0.25¶102,1000,2",
        "Temperature,Correction CH101 (°C),Correction CH102 (°C)¶100,0.5,0.25¶1000,-1.5,2",
        "Temperature,101 error,102 error,Uncertainty¶100,-0.5,-0.25,0.1¶1000,1.5,-2,0.1",
        "Corrections in °C¶Temperature,101,102¶100,0.5,0.25¶1000,-1.5,2",
        "Temperature,A1,A2,Mean¶100,-0.5,-0.25,-0.4¶1000,1.5,-2,-0.2¶Table of errors",
        "Table of corrections¶Channel,101,102¶100,0.5,0.25¶1000,-1.5,2",
        "Reference (°C),CH 101,CH 102¶100,99.5,99.75¶1000,1001.5,998",
        "Temperature,Correction,¶,101,102¶100,0.5,0.25¶1000,-1.5,2",
        ",Error (K),¶Temperature,Ch101,Ch102¶100,-0.5,-0.25¶1000,1.5,-2",
        "Nominal,CH101,,CH102,¶,Reading,Error,Reading,Error¶100,99.5,-0.5,99.75,-0.25¶1000,1001.5,1.5,998,-2",
        "Channel,Correction at 100 °C,Correction at 1000 °C,U¶101,0.5,-1.5,0.1¶102,0.25,2,0.1",
        "Correction at 1000 °C,Correction at 100 °C,Channel¶-1.5,0.5,101.0¶2,0.25,102.0",
        "CH102,CH101,Reference¶99.75,99.5,100¶998,1001.5,1000",
        "Temperature,Error CH101,Error CH102,Error CH103¶100,-0.5,-0.25,¶1000,1.5,-2,",
        "Errors¶Channel,100 °C,1000 °C¶101,-0.5,1.5¶102,-0.25,-2",
        "Corrections¶Channel,100,1000¶101,0.5,-1.5¶102,0.25,2",
        "Correction,100,1000¶CH101,0.5,-1.5¶CH102,0.25,2",
        "Corrections¶Temperature,100,1000¶CH101,0.5,-1.5¶CH102,0.25,2",
        "Channel,100 °C,,1000 °C,¶,Error,U,Error,U¶101,-0.5,0.1,1.5,0.1¶102,-0.25,0.1,-2,0.1",
        "Channel 101¶Temperature,Correction¶100,0.5¶1000,-1.5¶¶Channel 102¶Temperature,Error¶100,-0.25¶1000,-2",
        "Temperature,Correction¶Channel:,101¶100,0.5¶1000,-1.5¶Channel:,102¶100,0.25¶1000,2"
      })
  void everyLayoutGivesEachChannelItsOwnCorrections(String text) {
    assertIsTheLoggersCertificate(read(text));
  }

  @Test
  void eachChannelHasItsOwnUncertaintyUnlessThePlanGivesOne() {
    String text = "Temperature,Error CH1,U CH1,Error CH2,U CH2¶100,1,0.1,2,0.3¶200,1,0.2,2,0.4";

    assertThat(read(text).parts().values())
        .extracting(Certificate::expanded)
        .containsExactly(0.2, 0.4);
    assertThat(read(text, "expanded: 1", TemperatureUnit.C).parts().values())
        .extracting(Certificate::expanded)
        .containsExactly(1.0, 1.0);
  }

  @Test
  void aChannelWhoseColumnIsEmptyDoesNotGetItsNeighboursTable() {
    Certificate logger = read("Temperature,Error CH1,Error CH2¶100,0.5,¶200,0.6,");

    assertThat(logger.forChannel(channel("A", 1))).isPresent();
    assertThat(logger.forChannel(channel("B", 2))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Channel,Temperature,Correction¶101,100,0.5¶101,1000,-1.5",
        "Temperature,Correction CH101¶100,0.5¶1000,-1.5",
        "Channel:,101¶Temperature,Correction¶100,0.5¶1000,-1.5",
        "Channel,Correction at 100 °C,Correction at 1000 °C¶101,0.5,-1.5"
      })
  void aTableForOneChannelServesNoOther(String text) {
    Certificate logger = read(text);

    assertIsTheCertificate(logger.forChannel(channel("A1", 101)).orElseThrow());
    assertThat(logger.forChannel(channel("A2", 102))).isEmpty();
  }

  @Test
  void aProbesNumberIsNotTakenForAChannels() {
    Certificate probes = read("Probe,Temperature,Correction¶1,100,0.5¶2,100,0.25");

    assertThat(probes.forChannel(channel("Top", 1))).isEmpty();
    assertThat(probes.forChannel(channel("Probe 2", 1)).orElseThrow().table())
        .containsExactly(new Point(100, 0.25));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Temperature,Offset¶100,-0.5¶1000,1.5|file_holds: errors",
        "Temperature,Error¶100,0.5¶1000,-1.5¶Add to the reading|file_holds: corrections",
        "Temperature,Correction¶100,0.5¶1000,-1.5¶Do not add the correction|file_holds: corrections",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Apply with the opposite sign|file_holds: errors",
        "Corrections and errors¶Temperature,TC1,TC2¶100,0.5,1¶1000,-1.5,1|file_holds: corrections",
        // What may concern the sign, and is not understood.
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Decrease the reading by this value|file_holds: errors",
        "Temperature,Correction (reduce the reading by it)¶100,-0.5¶1000,1.5|file_holds: errors",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Corr. = Tx - Tn|file_holds: errors",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Restar de la lectura|file_holds: errors",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Вычесть из показаний|file_holds: errors",
        "Temperature,Correction¶100,-0.5¶1000,1.5¶Values are errors of indication|file_holds: errors",
        "Temperature,Deviation¶100,0.5¶1000,-1.5¶Écart = étalon - lecture|file_holds: corrections",
        "Values in °F¶Temperature,Correction¶100,0.5¶1000,-1.5¶Values in °C|file_unit: C",
        "Values in °F¶Temperature (°C),Correction¶100,0.5¶1000,-1.5|file_unit: C",
        "Range 200 to 1800 °F¶Temperature,Correction¶100,0.5¶1000,-1.5|file_unit: C"
      })
  void aDoubtIsAskedAboutAndThePlanAnswersIt(String text, String answer) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(answer);
    assertIsTheCertificate(read(text, answer, TemperatureUnit.C));
  }

  @Test
  void workbooksAndUnicodeTextAreRead() {
    String text = "Temperature (°C)\tCorrection (°C)\n100\t0.5\n1000\t-1.5";

    assertIsTheCertificate(
        read(Logs.write(folder.resolve("a.xlsx"), Logs.workbook(false, "Cover", text))));
    assertIsTheCertificate(read(Logs.write(folder.resolve("a.txt"), text.getBytes(UTF_16))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Standard uncertainty|0.2|true",
        "u (k = 1)|0.2|true",
        "U (k=1.96)|0.2|false",
        "Standard uncertainty,Expanded uncertainty|0.1,0.2|false"
      })
  void aStandardUncertaintyIsNotTakenForAnExpandedOne(
      String headings, String cells, boolean standard) {
    assertThat(read("Temperature,Correction," + headings + "¶100,0.5," + cells).expanded())
        .isEqualTo(standard ? 0.4 : 0.2);
  }

  @Test
  void aReelHasTwoEndsAndKelvinDifferencesFollowAFahrenheitTable() {
    Certificate reel =
        read(
            "Temperature (°F),Error front end (K),Error back end (K),Uncertainty (K)¶200,0.5,1,0.25",
            "",
            TemperatureUnit.F);

    assertThat(reel.corrections()).containsExactly(new Point(200, -0.9));
    assertThat(reel.otherEnd()).containsExactly(new Point(200, -1.8));
    assertThat(reel.expanded()).isEqualTo(0.45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100,0.5¶200,0.6|no certificate table",
        "Temperature,Offset¶100,0.5|do not give the sign",
        "Temperature,Correction¶100,0.5¶200,n/a|line 3",
        "Temperature,Correction¶100,0.5¶2OO,0.6|line 3",
        "Temperature,Correction¶100,0.5¶200,|an empty cell",
        "Temperature,Correction¶100,0,5¶200,0,6|decimal commas",
        "Temperature,Correction¶100,0.5¶100,0.6|comes twice",
        "Temperature,Correction¶500,1¶\"1,000\",2|thousands",
        "Channel,Error at 100 °C,Error at 200 °C¶1,n/a,0.1¶2,0.1,0.1|line 2",
        "Temperature,Correction (µV)¶100,12|not in degrees",
        "Temperature,Error¶100,12¶Errors are in µV|may not be in degrees",
        "Corrections in mK¶Temperature,Correction¶100,12|may not be in degrees",
        "Temperature,Correction (0.1 °C)¶100,12|may not be in degrees",
        "Temperature,Sign,Correction¶100,-,0.5|a cell of its own",
        "Reference,Reading,Correction¶100,100.5,0.5|contradicts",
        "Sensor,Temperature,Correction¶TC1,100,0.5¶TCl,500,2.5¶TC1,900,0.6¶TC2,100,0.1|line 3: \"TCl\" has this one row",
        "Temperature,101,102¶100,0.5,0.6|do not give the sign",
        "Temperature,Error,Error¶100,0.5,0.6|unclear which to use",
        "Temperature,Correction CH1,Correction CH2¶100,0.5,0.6¶200,0.5,|line 3: an empty cell",
        "Temperature,Correction¶100,0.5¶Temperature,Error¶200,0.6|a second table",
        "Temperature,Correction¶100 °C,0.5¶400 °F,0.6|has both"
      })
  void whatIsInDoubtIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cert.csv", cause);
  }
}

package thermotwin.instruments.internal.keithley.driver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Record2700Test {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      +1.12006772E+00VDC,+0.000SECS,+00000RDNG#                     | 1.12006772    | VDC | 0      | false | -1
      +2.25772018E+01_C,+0.000SECS,+00000RDNG#                      | 22.5772018    | C   | 0      | false | -1
      +2.53908043E+01C,DELTA+0.346SECS,+00002RDNG#,110INTCHAN       | 25.3908043    | C   | 0.346  | true  | 110
      +1.23456789E-03VDC, +11.664SECS, +236RDNG, 000, 0000LIMITS    | 0.00123456789 | VDC | 11.664 | false | 0
      +9.9E37                                                       | 9.9E37        | ''  | NaN    | false | -1
      """)
  void capturedAndPrintedRecords(
      String reply, double value, String unit, double stampS, boolean delta, int channel) {
    assertThat(Record2700.parse(reply))
        .containsExactly(new Record2700(value, unit, stampS, delta, channel));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+7.70000000E+01F,+0.000SECS,101INTCHAN", "+2.5E+01C,DELTA+0.346SECS,101INTCHAN"})
  void anotherUnitOrKindOfTimeIsNotTakenForOurs(String reply) {
    assertThat(Record2700.parse(reply)).singleElement().matches(record -> !record.isUsable());
  }
}

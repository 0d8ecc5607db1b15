package thermotwin.instruments.internal.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ReadingFormTest {
  @Property(tries = 500, seed = "5")
  void aLostByteIsFoundOrHarmlessAndAWholeReadingIsKept(
      @ForAll long seed, @ForAll @IntRange(min = 4, max = 9) int decimals, @ForAll boolean plus) {
    var random = new Random(seed);
    var form = new ReadingForm("2.345678e+01", 3);
    double level = (random.nextBoolean() ? -1 : 1) * (2 + 190 * random.nextDouble());
    for (int scan = 0; scan < 20; scan++) {
      List<String> sweep = new ArrayList<>();
      for (int channel = 0; channel < 3; channel++) {
        sweep.add(
            String.format(
                Locale.ROOT,
                "%" + (plus ? "+." : ".") + decimals + "E",
                level + 0.1 * random.nextDouble()));
      }
      int place = random.nextInt(3);
      String whole = sweep.get(place);
      int at = random.nextInt(whole.length());
      String damaged = whole.substring(0, at) + whole.substring(at + 1);
      if (scan % 3 != 2 || Double.isNaN(ReplyNumbers.parse(damaged))) {
        assertThat(form.damaged(sweep)).isEmpty();
      } else {
        sweep.set(place, damaged);
        assertThat(form.damaged(sweep)).as(damaged).containsExactly(place);
      }
    }
  }

  @Example
  void theVeryFirstReadingIsHeldToTheDocumentedForm() {
    assertThat(new ReadingForm("+4.27150000E-03", 1).damaged(List.of("+.96649000E+02")))
        .containsExactly(0);
  }

  @Example
  void aUnitThatWritesFewerDigitsThanDocumentedIsBelievedTheSecondTime() {
    var form = new ReadingForm("+4.27150000E-03", 1);

    assertThat(form.damaged(List.of("+4.96649E+02"))).containsExactly(0);
    assertThat(form.damaged(List.of("+4.96650E+02"))).isEmpty();
    assertThat(form.damaged(List.of("+4.9649E+02"))).containsExactly(0);
  }

  @Example
  void aMarkMayBeShortButNotAMarkThatHasBecomeANumber() {
    var form = new ReadingForm("+2.25772018E+01", 2);

    assertThat(form.damaged(List.of("+9.9E37", "+9.9E3"))).containsExactly(1);
  }
}

package thermotwin.analysis.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.thermometry.TemperatureUnit;

class MessageTest {
  private static final Vocabulary FORM =
      new Vocabulary() {
        @Override
        public String key(String path, String value) {
          return "the field for " + path;
        }

        @Override
        public Optional<String> option(String option) {
          return Optional.empty();
        }
      };

  @Test
  void figuresTakeTheUnitOfTheOuterMessage() {
    Message inner = Message.of("{off:signed 1} at {at:temperature}", 3.26, 1100);
    assertThat(Message.of("Read {inner}.", inner).in(TemperatureUnit.F).text())
        .isEqualTo("Read +3.3 °F at 1100 °F.");
    assertThat(inner.text()).isEqualTo("+3.3 K at 1100 °C");
    assertThat(inner.values()).containsEntry("off", new Value.Figure(3.26));
  }

  @Test
  void countsAndListsAgreeInNumber() {
    String template = "{names} {names:plural has|have} {n:count gap|gaps}";
    assertThat(Message.of(template, List.of("A"), 1).text()).isEqualTo("A has 1 gap");
    assertThat(Message.of(template, List.of("A", "B"), 2).text()).isEqualTo("A, B have 2 gaps");
  }

  @Test
  void aReadingJustBeyondALimitIsNotRoundedOntoIt() {
    assertThat(Message.of("{read:beyond limit}{limit:hidden}", 500.004, 500).text())
        .isEqualTo("500.004 °C");
  }

  @Test
  void eachFrontNamesKeysItsOwnWayAndDropsAdviceOnOptionsThatItLacks() {
    Finding finding =
        FindingType.note("x", "No `budget.change` is given.")
            .advising("Use `--hold` at {at:clock}.")
            .with(750);
    assertThat(finding.text()).isEqualTo("No budget.change is given. Use --hold at 0:12:30.");
    assertThat(finding.text(FORM)).isEqualTo("No the field for budget.change is given.");
  }

  @Test
  void aTemplateAndItsValuesMustMatch() {
    assertThatIllegalArgumentException().isThrownBy(() -> Message.of("{a} {b}", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Message.of("{a:bold}", 1));
  }

  @Property(seed = "1", tries = 200)
  void aUsersTextStaysText(
      @ForAll @Chars({'{', '}', '`', 'a', ':', '-', '$', '\\', '%'}) String name) {
    assertThat(Message.of("<{inner}>", Message.of("{name}", name)).text(FORM))
        .isEqualTo("<" + name + ">");
  }
}

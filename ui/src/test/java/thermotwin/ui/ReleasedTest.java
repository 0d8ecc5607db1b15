package thermotwin.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import thermotwin.analysis.plan.MethodName;
import thermotwin.analysis.plan.Plan;
import thermotwin.scenarios.survey.Result;

/** What stays only for programs written against a release, and would lose a newer setting. */
class ReleasedTest {
  /** By record and number of arguments: short forms, which never took all of a record. */
  private static final Set<String> SHORT_FORMS =
      Set.of("Bar3", "KeyFigure3", "Column2", "Channel3", "Note2", "Recording2", "Progress3");

  @Test
  void theProductCallsNoOlderConstructorOfAPublicRecord() {
    List<String> calls = new ArrayList<>();
    for (JavaClass type : ArchitectureTest.CODE) {
      if (!type.isRecord() || !ApiTest.isApi(type)) {
        continue;
      }
      Class<?>[] components =
          Arrays.stream(type.reflect().getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new);
      type.getConstructors().stream()
          .filter(constructor -> constructor.getModifiers().contains(JavaModifier.PUBLIC))
          .filter(
              constructor -> !Arrays.equals(constructor.reflect().getParameterTypes(), components))
          .filter(
              constructor ->
                  !SHORT_FORMS.contains(type.getSimpleName() + constructor.getParameters().size()))
          .forEach(
              constructor ->
                  Stream.concat(
                          constructor.getCallsOfSelf().stream(),
                          constructor.getReferencesToSelf().stream())
                      .filter(
                          call ->
                              !(call.getOrigin().isConstructor()
                                  && call.getOriginOwner().equals(type)))
                      .forEach(
                          call ->
                              calls.add(
                                  type.getSimpleName()
                                      + constructor.getParameters().size()
                                      + " in "
                                      + call.getSourceCodeLocation())));
    }
    assertThat(String.join(" ", calls)).isEmpty();
  }

  @Test
  void theProductKnowsAMethodOnlyThroughItsProvider() {
    noClasses()
        .should()
        .callMethod(Plan.class, "method")
        .orShould()
        .callMethod(Result.class, "method")
        .orShould()
        .callMethod(MethodName.class, "values")
        .check(ArchitectureTest.CODE);
  }
}

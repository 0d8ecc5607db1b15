package thermotwin.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the promise that a program written against one release works with the next. */
class ApiTest {
  private static final Path PROMISED = Path.of("src/test/resources/api.txt");
  private static final Set<String> IMPLIED =
      Set.of("equals", "hashCode", "toString", "values", "valueOf");

  @Test
  void allThatWasPromisedIsStillThereAndNothingIsPublicByAccident() throws IOException {
    List<String> actual =
        ArchitectureTest.CODE.stream()
            .filter(ApiTest::isApi)
            .flatMap(ApiTest::signatures)
            .sorted()
            .toList();
    Files.writeString(Path.of("target/api.txt"), String.join("\n", actual) + "\n");
    List<String> promised = Files.readAllLines(PROMISED);

    assertThat(without(promised, actual)).as("promised, and gone: put it back").isEmpty();
    assertThat(without(actual, promised))
        .as("newly public: hide it, or copy target/api.txt to " + PROMISED)
        .isEmpty();
  }

  /** Whatever a public member names is promised with it. */
  @Test
  void theApiNamesNoInternalTypeAndNoLibrary() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : ArchitectureTest.CODE) {
      if (!isApi(type)) {
        continue;
      }
      Stream.concat(type.getRawSuperclass().stream(), type.getRawInterfaces().stream())
          .filter(named -> !mayBeNamed(named))
          .forEach(named -> leaks.add(type.getName() + " is a " + named.getName()));
      for (JavaMember member : type.getMembers()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)) {
          member.getAllInvolvedRawTypes().stream()
              .filter(named -> !mayBeNamed(named))
              .forEach(named -> leaks.add(member.getFullName() + " names " + named.getName()));
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static List<String> without(List<String> lines, List<String> others) {
    Set<String> dropped = Set.copyOf(others);
    return lines.stream().filter(line -> !dropped.contains(line)).toList();
  }

  private static Stream<String> signatures(JavaClass type) {
    String name = type.getName().substring("thermotwin.".length());
    return Stream.concat(
        Stream.of(name),
        type.getMembers().stream()
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(member -> !member.getModifiers().contains(JavaModifier.SYNTHETIC))
            .filter(member -> !IMPLIED.contains(member.getName()))
            .map(member -> name + " " + signature(member)));
  }

  /** Without packages, and with the modifiers that a caller or an implementer depends on. */
  private static String signature(JavaMember member) {
    String java =
        member instanceof JavaField field
            ? field.reflect().toGenericString()
            : member instanceof JavaMethod method
                ? method.reflect().toGenericString()
                : ((JavaConstructor) member).reflect().toGenericString();
    return java.replace(member.getOwner().getName() + ".", "")
        .replaceAll("\\b(?:(?:[a-z0-9]+\\.)+(?=[A-Z])|(?:public|final|synchronized) )", "");
  }

  static boolean isApi(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getName().matches("thermotwin\\.(?!ui\\.|.*\\binternal\\.).*")
        && type.getEnclosingClass().map(ApiTest::isApi).orElse(true);
  }

  private static boolean mayBeNamed(JavaClass type) {
    return isApi(type) || type.isPrimitive() || type.getName().startsWith("java.");
  }
}

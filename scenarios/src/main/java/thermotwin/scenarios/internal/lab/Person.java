package thermotwin.scenarios.internal.lab;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file in a lab's {@code people}: one key, whose it is, and what they may sign.
 *
 * @param keySha256 of the key's certificate
 * @param withdrawn the first day on which the key's signatures do not count
 */
public record Person(
    @JsonProperty(defaultValue = "1") int format,
    String name,
    List<SignatureMeaning> may,
    String keySha256,
    @Nullable LocalDate withdrawn) {
  public Person {
    may = List.copyOf(may);
  }

  boolean mayGive(SignatureMeaning meaning, LocalDate day) {
    return may.contains(meaning) && (withdrawn == null || day.isBefore(withdrawn));
  }
}

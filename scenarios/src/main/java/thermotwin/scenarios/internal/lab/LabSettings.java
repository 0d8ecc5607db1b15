package thermotwin.scenarios.internal.lab;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Require;

/**
 * A lab's {@code lab.yaml}. Its name, address and accreditation fill in those that a plan leaves
 * out.
 *
 * @param numberPrefix stands before the year in a report's number
 * @param onePerson whether whoever performed the work may also approve it
 */
public record LabSettings(
    @JsonProperty(defaultValue = "1") int format,
    @Nullable String name,
    @Nullable String address,
    @Nullable String accreditation,
    @JsonProperty(defaultValue = "''") String numberPrefix,
    @JsonProperty(defaultValue = "false") boolean onePerson) {
  public LabSettings {
    Require.that(
        numberPrefix.matches("([A-Za-z0-9][A-Za-z0-9-]{0,19})?"),
        "number_prefix",
        "must be at most 20 letters, digits and hyphens");
  }
}

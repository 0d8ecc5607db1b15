package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Letterhead;

/** Who issues the report. What is left out is listed there as missing. */
public record Lab(
    @Nullable String name,
    @Nullable String address,
    @Nullable String accreditation,
    @JsonPropertyDescription("A PNG or JPEG file of at most 500 kB, relative to the plan.")
        @Nullable String logo,
    @JsonPropertyDescription("The logo's bytes; filled in from 'logo' when the plan is loaded.")
        @Nullable String logoBase64,
    @Nullable String technician,
    @Nullable String approver) {
  public Letterhead letterhead() {
    return new Letterhead(
        name,
        address,
        logoBase64 == null ? null : Letterhead.Logo.of(Base64.getDecoder().decode(logoBase64)));
  }
}

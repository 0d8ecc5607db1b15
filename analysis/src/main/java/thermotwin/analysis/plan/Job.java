package thermotwin.analysis.plan;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

/** For whom, where and under what conditions the work is done. */
public record Job(
    @JsonPropertyDescription(
            "The lab's report number; the start of the data digest is added to make it unique.")
        @Nullable String number,
    @Nullable String customer,
    @Nullable String customerAddress,
    @JsonPropertyDescription("Where the work is done.") @Nullable String place,
    @JsonPropertyDescription("The ambient conditions, in words: 21 to 23 °C, 45 % RH.")
        @Nullable String ambient,
    @JsonPropertyDescription("Deviations from the method, and limitations of use.")
        @Nullable String limitations,
    @Nullable String remarks) {}

package thermotwin.scenarios.internal.lab;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a run, a result or an issued report is as it was written, and who signed it.
 *
 * @param complete whether acquisition ran to its end; true for logs
 * @param scans of a run; 0 for logs, as is {@code records}
 * @param files those that are as they were written
 * @param problems what has been changed or deleted
 * @param number of an issued report, as is {@code revision}
 * @param approved whether it is intact, and performed and approved by keys that the lab accepts
 * @param replacedBy the folder of an amendment in the lab
 */
public record Verification(
    boolean intact,
    boolean complete,
    boolean simulated,
    int scans,
    long records,
    String digest,
    List<String> files,
    List<String> missing,
    List<String> problems,
    @Nullable String number,
    @Nullable Integer revision,
    List<Signed> signatures,
    boolean approved,
    @Nullable Path replacedBy) {
  /** What a lab's list says of a signature's key. */
  public enum Standing {
    LISTED,
    /** Listed, but not for this signature, or withdrawn or expired by then. */
    NOT_ALLOWED,
    UNKNOWN,
    /** No lab was given. */
    NOT_CHECKED
  }

  /** A signature that holds. */
  public record Signed(
      String name, SignatureMeaning meaning, OffsetDateTime time, String keySha256, Standing key) {}

  /** Intact, and with no signature that the lab does not accept. */
  public boolean sound() {
    return intact
        && signatures.stream()
            .allMatch(one -> one.key() == Standing.LISTED || one.key() == Standing.NOT_CHECKED);
  }
}

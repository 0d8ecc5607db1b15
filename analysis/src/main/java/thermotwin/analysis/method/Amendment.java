package thermotwin.analysis.method;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.Block;
import thermotwin.analysis.report.Section;

/** The part of a report that says which report it replaces, and why (ISO/IEC 17025, 7.8.8). */
final class Amendment {
  private Amendment() {}

  static Optional<Section> of(Provenance.@Nullable Issue issue) {
    if (issue == null || issue.revision() == 1) {
      return Optional.empty();
    }
    Provenance.Issue replaced =
        new Provenance.Issue(issue.number(), issue.revision() - 1, null, null, List.of());
    return Optional.of(
        Section.of(
            "Amendment",
            new Block.Paragraph(
                "This report replaces report "
                    + replaced.identifier()
                    + " of "
                    + issue.replacesOf()
                    + ". Reason: "
                    + issue.reason()),
            new Block.Paragraph(
                issue.changes().isEmpty()
                    ? "Its content is unchanged."
                    : "What changed:\n" + String.join("\n", issue.changes()))));
  }
}

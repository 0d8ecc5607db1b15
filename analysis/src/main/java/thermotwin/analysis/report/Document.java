package thermotwin.analysis.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a report or certificate. All text is plain text: nothing in it is markup.
 *
 * @param subject what was examined, printed under the title
 * @param id the unique ID, printed on every page
 * @param banner the verdict, printed first; null where the document judges nothing
 * @param simulated whether to stamp every page "simulated"
 */
public record Document(
    String title,
    String subject,
    String id,
    Letterhead letterhead,
    @Nullable Banner banner,
    boolean simulated,
    Footer footer,
    List<Section> sections,
    Layout layout) {

  public Document {
    sections = List.copyOf(sections);
  }

  /** On A4, in metres. */
  public Document(
      String title,
      String subject,
      String id,
      Letterhead letterhead,
      @Nullable Banner banner,
      boolean simulated,
      Footer footer,
      List<Section> sections) {
    this(title, subject, id, letterhead, banner, simulated, footer, sections, Layout.DEFAULT);
  }

  /**
   * How the content is set.
   *
   * @param header printed at the top of every page, beside the ID
   * @param footer printed at the foot of every page
   * @param printsCodes whether each finding is followed by its code
   */
  public record Layout(
      Paper paper,
      LengthUnit lengths,
      @Nullable String header,
      @Nullable String footer,
      boolean printsCodes) {
    public static final Layout DEFAULT = new Layout(Paper.A4, LengthUnit.METRES, null, null, true);
  }

  /** The verdict ("Pass") and its reason in one line; any further lines are set smaller. */
  public record Banner(Tone tone, String verdict, String reason) {}

  /**
   * What produced the document, printed on every page.
   *
   * @param software name and version
   * @param dataDigest the digest of the readings with its algorithm, such as {@code SHA-256 9f86…}
   */
  public record Footer(String software, @Nullable String dataDigest) {}

  /** The blocks of one kind, in reading order. */
  public <B extends Block> List<B> blocks(Class<B> kind) {
    return sections.stream()
        .flatMap(section -> section.blocks().stream())
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}

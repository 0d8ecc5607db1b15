package thermotwin.analysis.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a section. */
public sealed interface Block
    permits Block.Heading,
        Block.Paragraph,
        Block.Note,
        Block.KeyFigures,
        Block.Facts,
        Block.Findings,
        Block.Signatures,
        Table,
        BudgetTable,
        Readings,
        Chart {

  /** A heading within a section. */
  record Heading(String text) implements Block {}

  /** Running text; a line end in it is kept. */
  record Paragraph(String text) implements Block {}

  /** Small print: a definition, a source, a remark on the table above. */
  record Note(String text) implements Block {}

  /** The few results that a reader looks for first, in large type, at most four to a row. */
  record KeyFigures(List<KeyFigure> figures) implements Block {
    public KeyFigures {
      figures = List.copyOf(figures);
    }

    public static KeyFigures of(KeyFigure... figures) {
      return new KeyFigures(List.of(figures));
    }
  }

  /** For example "Uniformity", "2.4 K", "U = 3.1 K (k = 2)". */
  record KeyFigure(String label, String value, String detail, Tone tone) {
    public KeyFigure(String label, String value, String detail) {
      this(label, value, detail, Tone.PLAIN);
    }
  }

  /** Labelled values, two to a row where they are short. */
  record Facts(List<Fact> facts) implements Block {
    public Facts {
      facts = List.copyOf(facts);
    }

    public static Facts of(Fact... facts) {
      return new Facts(List.of(facts));
    }
  }

  /** A labelled value. One that is null or blank is shown as missing. */
  record Fact(String label, @Nullable String value) {
    public static Fact missing(String label) {
      return new Fact(label, null);
    }

    public boolean isMissing() {
      return value == null || value.isBlank();
    }
  }

  /** Rendered gravest first; an empty list says that there are none. */
  record Findings(List<Finding> findings) implements Block {
    public Findings {
      findings = List.copyOf(findings);
    }
  }

  /** What a check found; {@code code} is stable and in kebab case. */
  record Finding(Severity severity, String code, String message) {}

  /** Gravest first. */
  enum Severity {
    FAIL,
    INCOMPLETE,
    WARNING,
    NOTE
  }

  /** Lines for a signature and a date. */
  record Signatures(List<Signatory> signatories) implements Block {
    public Signatures {
      signatories = List.copyOf(signatories);
    }

    public static Signatures of(Signatory... signatories) {
      return new Signatures(List.of(signatories));
    }
  }

  /** For example "Approved by"; without a name the space is left to be filled in by hand. */
  record Signatory(String role, @Nullable String name) {}
}

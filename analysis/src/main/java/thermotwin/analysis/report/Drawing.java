package thermotwin.analysis.report;

import java.awt.Color;
import java.util.List;

/** A picture that paints itself the same way into SVG and into a PDF page. */
interface Drawing {
  /** The width of an A4 page's text, in CSS pixels. */
  int WIDTH = 670;

  int height();

  void paint(Ink ink);

  /** The legend, which is set as text so that any number of long names can wrap. */
  default List<Key> legend() {
    return List.of();
  }

  /** {@code shape} is a class of the style sheet: solid, dashed, bold or dot. */
  record Key(String name, String colour, String shape) {
    Key(String name, Color colour, String shape) {
      this(name, Ink.css(colour), shape);
    }
  }
}

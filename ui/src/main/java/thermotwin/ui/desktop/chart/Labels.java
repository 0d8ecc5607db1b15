package thermotwin.ui.desktop.chart;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/**
 * Writes labels on a canvas, in the pen's font, so that none covers another or leaves the canvas.
 */
final class Labels {
  static final double HEIGHT = 14;

  private final GraphicsContext pen;
  private final double width;
  private final double height;
  private final Color ground;
  private final List<Bounds> taken = new ArrayList<>();
  private final Text ruler = new Text();

  Labels(GraphicsContext pen, double width, double height, Color ground) {
    this.pen = pen;
    this.width = width;
    this.height = height;
    this.ground = Palette.faded(ground, 0.7);
    ruler.setFont(pen.getFont());
  }

  double widthOf(String text) {
    ruler.setText(text);
    return ruler.getLayoutBounds().getWidth() + 4;
  }

  /** Keeps labels off a part of the picture. */
  void reserve(double left, double top, double across, double down) {
    taken.add(new BoundingBox(left, top, across, down));
  }

  /** Writes at the first of these shifts downwards that has room; false if none has. */
  boolean place(String text, Color colour, double left, double top, double... shifts) {
    double across = widthOf(text);
    for (double shift : shifts) {
      Bounds box =
          new BoundingBox(Math.max(0, Math.min(left, width - across)), top + shift, across, HEIGHT);
      if (!text.isEmpty()
          && box.getMinY() >= 0
          && box.getMaxY() <= height
          && taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        pen.setFill(ground);
        pen.fillRoundRect(box.getMinX(), box.getMinY(), across, HEIGHT, 4, 4);
        pen.setFill(colour);
        pen.setTextAlign(TextAlignment.LEFT);
        pen.setTextBaseline(VPos.CENTER);
        pen.fillText(text, box.getMinX() + 2, box.getCenterY());
        return true;
      }
    }
    return false;
  }
}

package thermotwin.ui.desktop.chart;

import io.fair_acc.chartfx.axes.Axis;
import io.fair_acc.chartfx.axes.spi.AxisRange;
import io.fair_acc.chartfx.renderer.spi.AbstractRenderer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.report.LineChart;
import thermotwin.analysis.report.Tone;

/**
 * Draws bands, windows and markers on a chart's canvas, around the picture that {@link Raster}
 * painted.
 */
final class PictureRenderer extends AbstractRenderer<PictureRenderer> {
  private static final Font LABEL = Font.font("Roboto", 11);

  private final Canvas canvas;
  private WritableImage image = new WritableImage(1, 1);
  private Raster.@Nullable Job job;

  PictureRenderer(Canvas canvas) {
    this.canvas = canvas;
  }

  void set(Raster.Job painted, int[] pixels) {
    job = painted;
    if ((int) image.getWidth() != painted.width() || (int) image.getHeight() != painted.height()) {
      image = new WritableImage(painted.width(), painted.height());
    }
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            painted.width(),
            painted.height(),
            PixelFormat.getIntArgbPreInstance(),
            pixels,
            0,
            painted.width());
    invalidateCanvas();
  }

  @Override
  public void render() {
    Raster.Job shown = job;
    if (shown == null) {
      return;
    }
    GraphicsContext pen = canvas.getGraphicsContext2D();
    Palette palette = shown.palette();
    double height = canvas.getHeight();
    pen.save();
    pen.setLineWidth(1);
    pen.setFont(LABEL);
    for (LineChart.Window window : shown.chart().windows()) {
      pen.setFill(Palette.faded(palette.accent(), 0.14));
      pen.fillRect(
          x(shown, window.fromX()), 0, x(shown, window.toX()) - x(shown, window.fromX()), height);
    }
    for (LineChart.Band band : shown.chart().bands()) {
      double left = x(shown, band.fromX());
      double right = x(shown, band.toX());
      pen.setFill(Palette.faded(palette.limit(), 0.06));
      pen.fillRect(
          left, y(shown, band.high()), right - left, y(shown, band.low()) - y(shown, band.high()));
      pen.setStroke(palette.limit());
      pen.setLineDashes(6, 4);
      for (double limit : new double[] {band.low(), band.high()}) {
        pen.strokeLine(left, y(shown, limit), right, y(shown, limit));
      }
    }
    pen.drawImage(image, 0, 0, canvas.getWidth(), height);
    Labels labels = new Labels(pen, canvas.getWidth(), height, palette.ground());
    for (LineChart.Band band : shown.chart().bands()) {
      double y = y(shown, Double.isFinite(band.high()) ? band.high() : band.low());
      if (y > 0 && y < height && x(shown, band.toX()) > x(shown, band.fromX())) {
        labels.place(band.label(), palette.limit(), x(shown, band.fromX()) + 6, y - 16, 0, 18);
      }
    }
    for (LineChart.Window window : shown.chart().windows()) {
      if (x(shown, window.toX()) > x(shown, window.fromX())) {
        labels.place(
            window.label(),
            palette.accent(),
            x(shown, window.fromX()) + 4,
            height - 18,
            0,
            -15,
            -30);
      }
    }
    for (LineChart.Stretch stretch : shown.chart().stretches()) {
      double left = x(shown, stretch.fromX());
      double width = x(shown, stretch.toX()) - left;
      // A strong stretch is shaded and named as a window already.
      if (width > 0 && stretch.tone() != Tone.STRONG) {
        Color colour = stretch.tone() == Tone.BAD ? palette.limit() : palette.muted();
        pen.setFill(Palette.faded(colour, 0.6));
        pen.fillRect(left + 1, height - 3, width - 2, 3);
        labels.place(stretch.label(), colour, left + 4, height - 18, 0, -15, -30);
      }
    }
    for (LineChart.Marker marker : shown.chart().markers()) {
      double x = x(shown, marker.x());
      if (x >= 0 && x <= canvas.getWidth()) {
        pen.setStroke(palette.muted());
        pen.setLineDashes(3, 3);
        pen.strokeLine(x, 0, x, height);
        labels.place(marker.label(), palette.text(), x + 3, height - 18, 0, -15, -30, -45, -60);
      }
    }
    pen.restore();
  }

  private double x(Raster.Job shown, double value) {
    return crisp(shown.x().shareOf(value), canvas.getWidth());
  }

  private double y(Raster.Job shown, double value) {
    return crisp(1 - shown.y().shareOf(value), canvas.getHeight());
  }

  /** The middle of a pixel, at most just outside the canvas. */
  private static double crisp(double share, double length) {
    return Math.floor(Math.max(-2, Math.min(length + 2, share * length))) + 0.5;
  }

  /** {@link Plot} sets the ranges itself. */
  @Override
  public void updateAxisRange(Axis axis, AxisRange range) {}

  @Override
  protected PictureRenderer getThis() {
    return this;
  }
}

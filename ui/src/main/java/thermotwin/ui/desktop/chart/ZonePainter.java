package thermotwin.ui.desktop.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.plan.Position;
import thermotwin.analysis.report.SensorMap;
import thermotwin.analysis.report.internal.ChartStyle;
import thermotwin.analysis.report.internal.Span;
import thermotwin.scenarios.internal.live.FieldSlice;
import thermotwin.scenarios.internal.service.Display;

/** Draws one view of a work zone, in parallel projection: JavaFX's own 3D needs a graphics card. */
final class ZonePainter {
  private static final double RADIUS = 7;
  private static final double SCALE_HEIGHT = 34;
  private static final Font FONT = Font.font("Roboto", 11);

  /** Where each sensor was drawn. */
  record Drawn(Map<String, Point2D> sensors) {
    Optional<String> sensorAt(double x, double y) {
      return sensors.entrySet().stream()
          .filter(entry -> entry.getValue().distance(x, y) <= 2 * RADIUS)
          .min(Comparator.comparingDouble(entry -> entry.getValue().distance(x, y)))
          .map(Map.Entry::getKey);
    }
  }

  private final GraphicsContext pen;
  private final double width;
  private final double height;
  private final Palette palette;
  private final SensorMap map;
  private final double yaw;
  private final double pitch;
  private final double pixelsPerM;
  private final double middleY;

  ZonePainter(Canvas canvas, Palette palette, SensorMap map, double yaw, double pitch) {
    this.pen = canvas.getGraphicsContext2D();
    this.width = canvas.getWidth();
    this.height = canvas.getHeight();
    this.palette = palette;
    this.map = map;
    this.yaw = yaw;
    this.pitch = pitch;
    List<Point3D> all =
        Stream.concat(
                IntStream.range(0, 8).mapToObj(this::corner),
                map.sensors().stream().map(this::turned))
            .toList();
    double room = height - (map.deviationLabel().isEmpty() ? 0 : SCALE_HEIGHT);
    middleY = room / 2;
    pixelsPerM =
        Math.min(
            (width / 2 - 44)
                / all.stream().mapToDouble(point -> Math.abs(point.getX())).max().orElse(1),
            (room / 2 - 18)
                / all.stream().mapToDouble(point -> Math.abs(point.getY())).max().orElse(1));
  }

  Drawn paint(double reach, @Nullable FieldSlice slice, String emphasis) {
    pen.clearRect(0, 0, width, height);
    pen.setFont(FONT);
    Labels labels = new Labels(pen, width, height, palette.ground());
    double full =
        reach > 0
            ? reach
            : ChartStyle.fullScale(map.sensors().stream().mapToDouble(SensorMap.Sensor::deviation));
    boolean coloured = !map.deviationLabel().isEmpty();
    double scaleWidth = Math.min(220, width / 2 - 16);
    if (coloured) {
      labels.reserve(0, height - SCALE_HEIGHT, width, SCALE_HEIGHT);
      scale(
          slice == null ? (width - scaleWidth) / 2 : 6,
          scaleWidth,
          map.deviationLabel(),
          "−" + Display.significant(full, 2),
          "+" + Display.significant(full, 2),
          Palette::diverging);
    }
    face(Palette.faded(palette.muted(), 0.10), corner(0), corner(1), corner(3), corner(2));
    if (slice != null) {
      DoubleSummaryStatistics range = slice.values().valid().summaryStatistics();
      field(slice, Span.around(range, 0));
      scale(
          width - scaleWidth - 6,
          scaleWidth,
          "True field (" + slice.unit().symbol() + ")",
          Display.fixed(range.getMin(), 2),
          Display.fixed(range.getMax(), 2),
          Palette::sequential);
    }
    edges();
    Map<String, Point2D> places = new LinkedHashMap<>();
    List<SensorMap.Sensor> farFirst =
        map.sensors().stream()
            .sorted(Comparator.comparingDouble(sensor -> -turned(sensor).getZ()))
            .toList();
    for (SensorMap.Sensor sensor : farFirst) {
      Point2D at = screen(turned(sensor));
      places.put(sensor.label(), at);
      labels.reserve(at.getX() - RADIUS, at.getY() - RADIUS, 2 * RADIUS, 2 * RADIUS);
      disc(
          sensor,
          at,
          coloured
              ? Palette.diverging(0.5 + sensor.deviation() / full / 2)
              : palette.series(sensor.process() ? 1 : 0),
          sensor.label().equals(emphasis));
    }
    farFirst.stream()
        .sorted(Comparator.comparing(sensor -> !sensor.label().equals(emphasis)))
        .forEach(sensor -> name(labels, sensor));
    Point2D door = screen(turned(map.widthM() / 2, 0, 0));
    labels.place("door", palette.muted(), door.getX() - 14, door.getY() + 3, 0, 8, -20);
    if (map.sensors().isEmpty()) {
      String text = "No sensor has a position yet";
      labels.place(text, palette.muted(), (width - labels.widthOf(text)) / 2, middleY - 7, 0);
    }
    return new Drawn(places);
  }

  /** In a crowd, a label that finds no room is left out rather than laid over another. */
  private void name(Labels labels, SensorMap.Sensor sensor) {
    Point2D at = screen(turned(sensor));
    String text = (sensor.label() + " " + sensor.remark()).strip();
    double top = at.getY() - Labels.HEIGHT / 2;
    double right = at.getX() + RADIUS + 2;
    double left = at.getX() - RADIUS - 2 - labels.widthOf(text);
    boolean outwardsRight = at.getX() >= width / 2;
    if (!labels.place(text, palette.text(), outwardsRight ? right : left, top, 0, -9, 9)
        && !labels.place(text, palette.text(), outwardsRight ? left : right, top, 0, -9, 9)) {
      labels.place(text, palette.text(), (left + right) / 2, top, -16, 16);
    }
  }

  private void disc(SensorMap.Sensor sensor, Point2D at, Color colour, boolean chosen) {
    boolean dead = !Double.isFinite(sensor.deviation());
    double left = at.getX() - RADIUS;
    double top = at.getY() - RADIUS;
    double rounding = sensor.process() ? 2 : 2 * RADIUS;
    pen.setFill(dead ? palette.ground() : colour);
    pen.fillRoundRect(left, top, 2 * RADIUS, 2 * RADIUS, rounding, rounding);
    pen.setStroke(palette.text());
    pen.setLineWidth(1);
    pen.strokeRoundRect(left, top, 2 * RADIUS, 2 * RADIUS, rounding, rounding);
    if (dead) {
      pen.strokeLine(left, top, left + 2 * RADIUS, top + 2 * RADIUS);
      pen.strokeLine(left, top + 2 * RADIUS, left + 2 * RADIUS, top);
    }
    if (chosen) {
      pen.setStroke(palette.accent());
      pen.setLineWidth(2);
      pen.strokeOval(left - 4, top - 4, 2 * RADIUS + 8, 2 * RADIUS + 8);
    }
  }

  private void edges() {
    for (int from = 0; from < 8; from++) {
      for (int axis = 1; axis < 8; axis *= 2) {
        if ((from & axis) == 0) {
          boolean door = ((from | axis) & 2) == 0;
          Point2D one = screen(corner(from));
          Point2D other = screen(corner(from | axis));
          pen.setStroke(Palette.faded(palette.muted(), door ? 1 : 0.55));
          pen.setLineWidth(door ? 1.8 : 1);
          pen.strokeLine(one.getX(), one.getY(), other.getX(), other.getY());
        }
      }
    }
  }

  /** A parallel projection maps the plane affinely, so the field is one sheared image. */
  private void field(FieldSlice slice, Span range) {
    int cells = FieldSlice.CELLS;
    WritableImage image = new WritableImage(cells, cells);
    for (int i = 0; i < cells * cells; i++) {
      image
          .getPixelWriter()
          .setColor(i % cells, i / cells, Palette.sequential(range.shareOf(slice.values().get(i))));
    }
    Point2D origin = onPlane(slice, 0, 0);
    Point2D u = onPlane(slice, 1, 0).subtract(origin).multiply(1.0 / cells);
    Point2D v = onPlane(slice, 0, 1).subtract(origin).multiply(1.0 / cells);
    if (Math.abs(u.crossProduct(v).getZ()) > 1e-3) {
      pen.save();
      pen.transform(u.getX(), u.getY(), v.getX(), v.getY(), origin.getX(), origin.getY());
      pen.drawImage(image, 0, 0);
      pen.restore();
    }
  }

  private Point2D onPlane(FieldSlice slice, double u, double v) {
    Position share = slice.plane().at(u, v, slice.fraction());
    return screen(
        turned(share.x() * map.widthM(), share.y() * map.depthM(), share.z() * map.heightM()));
  }

  private void face(Color colour, Point3D... corners) {
    pen.setFill(colour);
    pen.fillPolygon(
        Stream.of(corners).mapToDouble(corner -> screen(corner).getX()).toArray(),
        Stream.of(corners).mapToDouble(corner -> screen(corner).getY()).toArray(),
        corners.length);
  }

  private void scale(
      double left,
      double across,
      String title,
      String low,
      String high,
      DoubleFunction<Color> colours) {
    pen.setFill(
        new LinearGradient(
            0,
            0,
            1,
            0,
            true,
            CycleMethod.NO_CYCLE,
            IntStream.rangeClosed(0, 4)
                .mapToObj(i -> new Stop(i / 4.0, colours.apply(i / 4.0)))
                .toList()));
    pen.fillRoundRect(left, height - 27, across, 8, 4, 4);
    pen.setFill(palette.muted());
    pen.setTextBaseline(VPos.CENTER);
    pen.setTextAlign(TextAlignment.LEFT);
    pen.fillText(low, left, height - 9);
    pen.setTextAlign(TextAlignment.RIGHT);
    pen.fillText(high, left + across, height - 9);
    pen.setTextAlign(TextAlignment.CENTER);
    pen.fillText(
        title,
        left + across / 2,
        height - 9,
        Math.max(1, across - 12.0 * Math.max(low.length(), high.length()) - 8));
  }

  /** Bits 1, 2 and 4 choose the right, the back and the top. */
  private Point3D corner(int bits) {
    return turned(
        (bits & 1) == 0 ? 0 : map.widthM(),
        (bits & 2) == 0 ? 0 : map.depthM(),
        (bits & 4) == 0 ? 0 : map.heightM());
  }

  private Point3D turned(SensorMap.Sensor sensor) {
    return turned(sensor.xM(), sensor.yM(), sensor.zM());
  }

  /** From the zone's centre: to the viewer's right, upwards, and away. */
  private Point3D turned(double xM, double yM, double zM) {
    double x = xM - map.widthM() / 2;
    double y = yM - map.depthM() / 2;
    double z = zM - map.heightM() / 2;
    double away = y * Math.cos(yaw) - x * Math.sin(yaw);
    return new Point3D(
        x * Math.cos(yaw) + y * Math.sin(yaw),
        z * Math.cos(pitch) + away * Math.sin(pitch),
        away * Math.cos(pitch) - z * Math.sin(pitch));
  }

  private Point2D screen(Point3D turned) {
    return new Point2D(
        width / 2 + turned.getX() * pixelsPerM, middleY - turned.getY() * pixelsPerM);
  }
}

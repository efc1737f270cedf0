package org.penumbra.ui.canvas;

import java.util.List;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Path;
import org.penumbra.drawing.Box;
import org.penumbra.drawing.Point;
import org.penumbra.drawing.Shape;

/** The outline of a shape as an SWT path, which the caller disposes. */
final class Outlines {
  private static final int QUARTER = 90;

  private Outlines() {}

  static Path of(Device device, Shape shape) {
    Path path = new Path(device);
    if (shape instanceof Shape.Curve curve) {
      List<Point> at = curve.points();
      path.moveTo(x(at.get(0)), y(at.get(0)));
      for (int i = 1; i < at.size(); i += 3) {
        path.cubicTo(
            x(at.get(i)),
            y(at.get(i)),
            x(at.get(i + 1)),
            y(at.get(i + 1)),
            x(at.get(i + 2)),
            y(at.get(i + 2)));
      }
      return path;
    }
    if (shape instanceof Shape.Polygon polygon) {
      path.moveTo(x(polygon.points().get(0)), y(polygon.points().get(0)));
      polygon.points().forEach(point -> path.lineTo(x(point), y(point)));
    } else if (shape instanceof Shape.Rectangle rectangle) {
      addRectangle(path, rectangle.box(), (float) rectangle.radius());
    } else {
      Box box = shape.box();
      path.addArc(
          (float) box.x(),
          (float) box.y(),
          (float) box.width(),
          (float) box.height(),
          0,
          4 * QUARTER);
    }
    path.close();
    return path;
  }

  private static void addRectangle(Path path, Box box, float radius) {
    float left = (float) box.x();
    float top = (float) box.y();
    float right = (float) box.right();
    float bottom = (float) box.bottom();
    path.moveTo(left + radius, top);
    path.lineTo(right - radius, top);
    path.quadTo(right, top, right, top + radius);
    path.lineTo(right, bottom - radius);
    path.quadTo(right, bottom, right - radius, bottom);
    path.lineTo(left + radius, bottom);
    path.quadTo(left, bottom, left, bottom - radius);
    path.lineTo(left, top + radius);
    path.quadTo(left, top, left + radius, top);
  }

  private static float x(Point point) {
    return (float) point.x();
  }

  private static float y(Point point) {
    return (float) point.y();
  }
}

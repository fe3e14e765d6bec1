package dev.sheetproof.models.blocks;

/** Straight lines through points, level beyond the first and the last. */
public final class Curve {
  private final double[] points;

  /** Takes x and y of each point in turn, by rising x. */
  public Curve(double... points) {
    this.points = points.clone();
  }

  public double at(double x) {
    for (int i = 0; i < points.length; i += 2) {
      if (x <= points[i]) {
        double back = i == 0 ? 0 : (points[i] - x) / (points[i] - points[i - 2]);
        return back == 0 ? points[i + 1] : points[i + 1] + back * (points[i - 1] - points[i + 1]);
      }
    }
    return points[points.length - 1];
  }
}

package org.lpc2jvm.runtime.internal.efun.math;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Transforms in three dimensions, as 4 by 4 matrices stored row by row and changed in place. */
public final class MatrixEfuns implements EfunPackage {
  private static final int SIDE = 4;
  private static final int CELLS = SIDE * SIDE;
  private static final int X = 0;
  private static final int Y = 1;
  private static final int Z = 2;
  private static final int OFFSET_ROW = 3 * SIDE;

  /** As coarse as FluffOS's, so that results agree to the last digit. */
  private static final double RADIANS_PER_DEGREE = 0.01745329252;

  @Efun(value = "float* id_matrix()", in = "matrix", doc = "The identity matrix.")
  public static LpcArray idMatrix() {
    return store(scaling(1, 1, 1), LpcArray.zeros(CELLS));
  }

  @Efun(
      value = "float* translate(float* matrix, float x, float y, float z)",
      in = "matrix",
      doc = "Moves a transform.")
  public static LpcArray translate(LpcArray matrix, double x, double y, double z) {
    double[] move = scaling(1, 1, 1);
    move[OFFSET_ROW + X] = x;
    move[OFFSET_ROW + Y] = y;
    move[OFFSET_ROW + Z] = z;
    return multiply(matrix, move);
  }

  @Efun(
      value = "float* scale(float* matrix, float x, float y, float z)",
      in = "matrix",
      doc = "Scales a transform.")
  public static LpcArray scale(LpcArray matrix, double x, double y, double z) {
    return multiply(matrix, scaling(x, y, z));
  }

  @Efun(
      value = "float* rotate_x(float* matrix, float degrees)",
      in = "matrix",
      doc = "Turns a transform about the x axis.")
  public static LpcArray rotateX(LpcArray matrix, double degrees) {
    return multiply(matrix, rotation(Y, Z, degrees));
  }

  @Efun(
      value = "float* rotate_y(float* matrix, float degrees)",
      in = "matrix",
      doc = "Turns a transform about the y axis.")
  public static LpcArray rotateY(LpcArray matrix, double degrees) {
    return multiply(matrix, rotation(Z, X, degrees));
  }

  @Efun(
      value = "float* rotate_z(float* matrix, float degrees)",
      in = "matrix",
      doc = "Turns a transform about the z axis.")
  public static LpcArray rotateZ(LpcArray matrix, double degrees) {
    return multiply(matrix, rotation(X, Y, degrees));
  }

  @Efun(
      value = "float* lookat_rotate(float* matrix, float x, float y, float z)",
      in = "matrix",
      doc = "Turns a transform to face a point from where it stands.")
  public static LpcArray lookAt(LpcArray matrix, double x, double y, double z) {
    double[] cells = cells(matrix);
    Vector eye = new Vector(cells[OFFSET_ROW + X], cells[OFFSET_ROW + Y], cells[OFFSET_ROW + Z]);
    Vector up = new Vector(cells[0], cells[SIDE], cells[2 * SIDE]);
    return store(view(eye, new Vector(x, y, z), up), matrix);
  }

  @Efun(
      value =
          "float* lookat_rotate2(float* matrix, float eyeX, float eyeY, float eyeZ, float x, float"
              + " y, float z)",
      in = "matrix",
      doc = "Makes a transform face a point from the given eye.")
  public static LpcArray lookFrom(
      LpcArray matrix, double eyeX, double eyeY, double eyeZ, double x, double y, double z) {
    cells(matrix);
    return store(
        view(new Vector(eyeX, eyeY, eyeZ), new Vector(x, y, z), new Vector(0, 1, 0)), matrix);
  }

  private static double[] scaling(double x, double y, double z) {
    return new double[] {x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1};
  }

  /** Turns one axis towards another. */
  private static double[] rotation(int from, int to, double degrees) {
    double[] turn = scaling(1, 1, 1);
    double cosine = Math.cos(degrees * RADIANS_PER_DEGREE);
    double sine = Math.sin(degrees * RADIANS_PER_DEGREE);
    turn[from * SIDE + from] = cosine;
    turn[from * SIDE + to] = sine;
    turn[to * SIDE + from] = -sine;
    turn[to * SIDE + to] = cosine;
    return turn;
  }

  private static double[] view(Vector eye, Vector target, Vector up) {
    Vector ahead = new Vector(target.x - eye.x, target.y - eye.y, target.z - eye.z).unit();
    Vector side = ahead.cross(up).unit();
    Vector[] axes = {side.cross(ahead).unit(), side, ahead};
    double[] view = scaling(1, 1, 1);
    for (int column = 0; column < axes.length; column++) {
      view[X * SIDE + column] = axes[column].x;
      view[Y * SIDE + column] = axes[column].y;
      view[Z * SIDE + column] = axes[column].z;
      view[OFFSET_ROW + column] = axes[column].dot(eye);
    }
    return view;
  }

  private static LpcArray multiply(LpcArray matrix, double[] right) {
    double[] left = cells(matrix);
    double[] product = new double[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      int column = cell % SIDE;
      product[cell] = left[cell - column] * right[column];
      for (int k = 1; k < SIDE; k++) {
        product[cell] += left[cell - column + k] * right[k * SIDE + column];
      }
    }
    return store(product, matrix);
  }

  private static double[] cells(LpcArray matrix) {
    if (matrix.size() < CELLS) {
      throw new LpcError("matrix transform requires a 16-element array.\n");
    }
    double[] cells = new double[CELLS];
    for (int i = 0; i < CELLS; i++) {
      if (!(matrix.get(i) instanceof Double cell)) {
        throw new LpcError("matrix transform requires a 16-element float array.\n");
      }
      cells[i] = cell;
    }
    return cells;
  }

  private static LpcArray store(double[] cells, LpcArray matrix) {
    for (int i = 0; i < CELLS; i++) {
      matrix.setFloat(i, cells[i]);
    }
    return matrix;
  }

  private record Vector(double x, double y, double z) {
    double dot(Vector other) {
      return x * other.x + y * other.y + z * other.z;
    }

    Vector cross(Vector other) {
      return new Vector(
          y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Vector unit() {
      double length = Math.sqrt(dot(this));
      return length == 0 ? this : new Vector(x / length, y / length, z / length);
    }
  }
}

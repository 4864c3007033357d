package org.lpc2jvm.runtime.internal.op;

import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * The rules that turn written indices and bounds into positions, for every form of slice. A slice
 * is {@link #count} items, taking every {@code step}th from {@link #first}.
 */
public final class Bounds {
  /** Any bound beyond this acts the same, and sums of such bounds cannot overflow. */
  private static final long FAR = 1L << 40;

  private Bounds() {}

  /** The position that an index means. It may be out of bounds. */
  public static long index(long written, int form, int size) {
    return resolve(written, Form.has(form, Form.START_FROM_END), form, size);
  }

  /** The position that the end of a range means. It may be out of bounds. */
  static long last(long written, int form, int size) {
    return resolve(written, Form.has(form, Form.END_FROM_END), form, size);
  }

  /**
   * The position of the first item of a slice that is read: in {@code 0..size}, or -1 going
   * backwards.
   */
  static int first(long start, long step, int form, int size) {
    if (!Form.has(form, Form.STEPPED)) {
      return clamp(wrapIfOld(index(start, form, size), form, size), 0, size);
    }
    if (step == 0) {
      throw new LpcError("Slice step cannot be zero.\n");
    }
    return Form.has(form, Form.NO_START) ? (step > 0 ? 0 : size - 1) : stepped(start, step, size);
  }

  /** How many items a slice that is read has. */
  static int count(int first, long end, long step, int form, int size) {
    if (!Form.has(form, Form.STEPPED)) {
      return clamp(wrapIfOld(last(end, form, size), form, size) + 1, first, size) - first;
    }
    int stop = Form.has(form, Form.NO_END) ? (step > 0 ? size : -1) : stepped(end, step, size);
    long span = step > 0 ? stop - first : first - stop;
    return span <= 0 ? 0 : (int) ((span - 1) / Math.abs(near(step)) + 1);
  }

  /** Whether both bounds of a range mean the same in any value that is longer than they are. */
  static boolean countFromStart(long start, long end, int form) {
    return !Form.has(form, Form.START_FROM_END | Form.END_FROM_END | Form.STEPPED)
        && (start | end) >= 0;
  }

  /** Whether a range is {@code [start..]}, counted from the start. */
  static boolean isRest(long start, long end, int form) {
    return (form & (Form.START_FROM_END | Form.END_FROM_END | Form.STEPPED)) == Form.END_FROM_END
        && end == 1
        && start >= 0;
  }

  private static long resolve(long written, boolean fromEnd, int form, int size) {
    if (fromEnd) {
      return size - near(written);
    }
    return written < 0 && Form.has(form, Form.NEGATIVE) ? written + size : written;
  }

  private static long wrapIfOld(long position, int form, int size) {
    return position < 0 && Form.has(form, Form.OLD_RANGES) ? position + size : near(position);
  }

  private static int stepped(long bound, long step, int size) {
    long position = bound < 0 ? bound + size : bound;
    return step > 0 ? clamp(position, 0, size) : clamp(position, -1, size - 1);
  }

  // Math.min and max of longs are not intrinsic, and their shared branch profile misleads the JIT.
  private static long near(long bound) {
    return bound > FAR ? FAR : bound < -FAR ? -FAR : bound;
  }

  private static int clamp(long position, int low, int high) {
    return position < low ? low : position > high ? high : (int) position;
  }
}

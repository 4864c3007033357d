package library;

import org.lpc2jvm.runtime.EfunLibrary;
import org.lpc2jvm.runtime.JavaEfun;

public final class Arithmetic implements EfunLibrary {
  @JavaEfun
  public long twice(long number) {
    return 2 * number;
  }
}

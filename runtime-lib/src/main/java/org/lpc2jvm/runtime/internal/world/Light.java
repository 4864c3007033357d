package org.lpc2jvm.runtime.internal.world;

import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** The light of an object and of everything inside it. */
public final class Light implements LpcObject.Attachment {
  private long total;

  private Light() {}

  public static long of(LpcObject object) {
    Light light = object.attachment(Light.class);
    return light == null ? 0 : light.total;
  }

  /** Adds light to an object and all that it is inside, and gives the total of the outermost. */
  public static long add(LpcObject object, long amount) {
    LpcObject outermost = object;
    for (LpcObject outer = object; outer != null; outer = outer.environment()) {
      if (amount != 0) {
        Light light = outer.attachment(Light.class);
        (light == null ? outer.attach(new Light()) : light).total += amount;
      }
      outermost = outer;
    }
    return of(outermost);
  }

  @Override
  public void onDestruct(LpcObject owner) {
    total = 0;
  }

  @Override
  public void onReload(LpcObject owner) {
    add(owner, -total);
  }
}

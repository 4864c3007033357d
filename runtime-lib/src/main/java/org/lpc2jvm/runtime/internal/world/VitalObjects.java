package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Loads the two objects that a mudlib gives its driver, and replaces one that is destructed. */
public final class VitalObjects {
  private final Machine machine;
  private final Master master;
  private final Loader loader;

  VitalObjects(Machine machine, Master master, Loader loader) {
    this.machine = machine;
    this.master = master;
    this.loader = loader;
  }

  /** Loads the simul_efun object, if the config names one. */
  public void loadSimulEfuns() {
    machine.setSimulEfuns(loadVital(Config.SIMUL_EFUN_FILE));
  }

  /** Loads the master object, if the config names one. */
  public void loadMaster() {
    LpcObject loaded = loadVital(Config.MASTER_FILE);
    if (loaded != null) {
      crown(loaded);
    }
  }

  boolean isVital(LpcObject object) {
    return object == master.object() || object == machine.simulEfuns();
  }

  /** Loads a fresh copy of a vital object that is being destructed, and hands its duties over. */
  void replace(LpcObject old) {
    machine.objects().releaseName(old);
    LpcObject fresh = null;
    try {
      fresh = loader.load(old.baseName());
    } finally {
      if (fresh == null) {
        machine.objects().claimName(old);
      }
    }
    if (fresh == null) {
      throw new LpcError("Destruct on vital object failed: new copy failed to reload.");
    }
    if (old == machine.simulEfuns()) {
      machine.setSimulEfuns(fresh);
    }
    if (old == master.object()) {
      crown(fresh);
    }
  }

  private void crown(LpcObject object) {
    master.appoint(object);
    loader.ownership().crown(object);
  }

  private @Nullable LpcObject loadVital(String key) {
    String path = machine.config().text(key);
    if (path.isEmpty()) {
      return null;
    }
    LpcObject object = loader.load(path);
    if (object == null) {
      throw new LpcError("The " + key + " '" + path + "' does not exist.\n");
    }
    return object;
  }
}

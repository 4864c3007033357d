package org.lpc2jvm.runtime.internal.world;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Credentials;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Asks the master whom each new object belongs to: its uids, privs, domain and author. */
public final class Ownership {
  private static final LpcString NO_NAME = LpcString.of("NONAME");

  private final Machine machine;
  private final Master master;
  private final MudlibStats stats;
  private final Loader loader;
  private final boolean hasUids;
  private final boolean hasPrivs;
  private final boolean hasStats;
  private final boolean autoSetEuid;
  private final Credentials unruled;
  private Credentials latest = Credentials.NONE;
  private @Nullable LpcString backboneUid;
  private @Nullable LpcString backboneDomain;

  Ownership(Machine machine, Master master, MudlibStats stats, Loader loader) {
    this.master = master;
    this.stats = stats;
    this.loader = loader;
    this.machine = machine;
    Config config = machine.config();
    hasUids = config.hasPackage("uids");
    hasPrivs = config.hasOption("PRIVS");
    hasStats = config.hasPackage("mudlib_stats");
    autoSetEuid = config.hasOption("AUTO_SETEUID");
    LpcString uid = config.text(Config.MASTER_FILE).isEmpty() ? LpcString.of("root") : NO_NAME;
    unruled = new Credentials(uid, autoSetEuid ? uid : null, null, NO_NAME, null);
  }

  /** Gives a newly loaded master the root uid. */
  void crown(LpcObject object) {
    if (hasUids) {
      LpcString root = Objects.requireNonNullElse(ask("get_root_uid"), NO_NAME);
      object.setCredentials(object.credentials().withUids(root, root));
      backboneUid = ask("get_bb_uid");
    }
    if (hasStats && backboneDomain == null) {
      LpcString fallback = backboneUid == null ? LpcString.of("BACKBONE") : backboneUid;
      boolean asks = !machine.config().has(Quirk.ROOT_HAS_NO_DOMAIN);
      backboneDomain =
          Objects.requireNonNullElse(asks ? ask("domain_file", LpcString.of("/")) : null, fallback);
      stats.restore();
    }
  }

  /** Sets the credentials of an object that the running one has just made. */
  public void assign(LpcObject object) {
    if (master.object() == null) {
      object.setCredentials(unruled);
      return;
    }
    LpcString name = LpcString.of(object.name());
    Credentials maker = machine.frame() == null ? null : machine.current().credentials();
    boolean isRuled = maker != null && (!hasUids || maker.uid() != null);
    LpcString domain = maker != null && isRuled && hasStats ? domainOf(name, maker) : NO_NAME;
    LpcString author = hasStats ? ask("author_file", name) : null;
    LpcString privs = isRuled && hasPrivs ? ask("privs_file", name) : null;
    Credentials given = new Credentials(null, null, privs, domain, author);
    if (hasUids) {
      // The master may ask the object about itself while it rules.
      object.setCredentials(given);
      given = withUids(given, creatorOf(object, name), maker);
    }
    latest = given.matches(latest) ? latest : given;
    object.setCredentials(latest);
  }

  /** Raises an error if the running object may not make others, having no effective uid. */
  public void requireEffectiveUser(String message) {
    Frame frame = machine.frame();
    if (frame != null
        && frame.object().credentials().euid() == null
        && hasUids
        && master.object() != null) {
      throw new LpcError(message);
    }
  }

  public void resetEffectiveUser(LpcObject object) {
    Credentials old = object.credentials();
    object.setCredentials(old.withUids(old.uid(), autoSetEuid ? old.uid() : null));
  }

  private Credentials withUids(Credentials given, LpcString creator, @Nullable Credentials maker) {
    if (maker != null && creator.equals(maker.uid())) {
      return given.withUids(maker.uid(), maker.euid());
    }
    if (maker != null
        && creator.equals(backboneUid)
        && machine.config().hasOption("AUTO_TRUST_BACKBONE")) {
      return given.withUids(maker.euid(), maker.euid());
    }
    return given.withUids(creator, autoSetEuid ? creator : null);
  }

  private LpcString creatorOf(LpcObject object, LpcString name) {
    Object answer = master.apply("creator_file", name);
    if (answer == null || answer instanceof LpcString) {
      return answer == null ? NO_NAME : (LpcString) answer;
    }
    loader.destruct(object);
    throw new LpcError(
        "Illegal object to load: return value of master::creator_file() was not a string.\n");
  }

  private @Nullable LpcString domainOf(LpcString name, Credentials maker) {
    Object answer = Values.orZero(master.apply("domain_file", name));
    if (Values.isZero(answer) || answer.equals(backboneDomain)) {
      return maker.domain();
    }
    if (answer instanceof LpcString domain) {
      return domain;
    }
    throw new LpcError("'domain_file' in the master object must return a string!\n");
  }

  private @Nullable LpcString ask(String apply, Object... arguments) {
    return master.apply(apply, arguments) instanceof LpcString text ? text : null;
  }
}

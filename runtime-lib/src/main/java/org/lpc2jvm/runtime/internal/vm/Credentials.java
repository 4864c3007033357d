package org.lpc2jvm.runtime.internal.vm;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;

/**
 * Whom an object belongs to, as the master decided when it was made. Clones that are alike share
 * one instance.
 *
 * @param domain the {@code domain_stats} entry that it counts towards
 * @param author the {@code author_stats} entry that it counts towards
 */
public record Credentials(
    @Nullable LpcString uid,
    @Nullable LpcString euid,
    @Nullable LpcString privs,
    @Nullable LpcString domain,
    @Nullable LpcString author) {
  /** What an object has until the master has ruled on it. */
  public static final Credentials NONE = new Credentials(null, null, null, null, null);

  public Credentials withUids(@Nullable LpcString real, @Nullable LpcString effective) {
    return new Credentials(real, effective, privs, domain, author);
  }

  public Credentials withPrivs(@Nullable LpcString changed) {
    return new Credentials(uid, euid, changed, domain, author);
  }

  public Credentials withAuthor(@Nullable LpcString changed) {
    return new Credentials(uid, euid, privs, domain, changed);
  }

  /** Like {@code equals}, which a record links through invokedynamic at a cost to start-up. */
  public boolean matches(Credentials other) {
    return Objects.equals(uid, other.uid)
        && Objects.equals(euid, other.euid)
        && Objects.equals(privs, other.privs)
        && Objects.equals(domain, other.domain)
        && Objects.equals(author, other.author);
  }
}

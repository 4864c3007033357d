package org.lpc2jvm.runtime.internal.config;

/** What to tell someone whose mudlib is older than the dialect, or in another encoding. */
public final class Advice {
  public static final String DIALECT =
      "if this mudlib was written for MudOS or an old FluffOS, use --dialect mudos";

  public static final String ENCODING =
      "name the files' encoding with --encoding (such as GBK, Big5 or ISO-8859-1), and add"
          + " --dialect mudos if this mudlib was written for MudOS or an old FluffOS";

  private Advice() {}
}

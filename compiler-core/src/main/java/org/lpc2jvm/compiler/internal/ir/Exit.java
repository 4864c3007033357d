package org.lpc2jvm.compiler.internal.ir;

/** The end of a {@link Node.Block}, where a {@link Node.Jump} goes. */
public final class Exit {}

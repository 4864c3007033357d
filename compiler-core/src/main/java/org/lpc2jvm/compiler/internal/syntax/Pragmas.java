package org.lpc2jvm.compiler.internal.syntax;

/** The {@code #pragma} switches in force at a declaration. */
public record Pragmas(
    boolean strictTypes, boolean warnings, boolean negativeIndices, boolean autovivify) {}

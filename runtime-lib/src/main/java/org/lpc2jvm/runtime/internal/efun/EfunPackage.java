package org.lpc2jvm.runtime.internal.efun;

/** Marks a class of {@link Efun} methods. It is found through {@link java.util.ServiceLoader}. */
public interface EfunPackage {}

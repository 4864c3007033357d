package org.lpc2jvm.runtime;

/**
 * Marks a public class whose {@link JavaEfun} methods are efuns. List it in {@code
 * META-INF/services/org.lpc2jvm.runtime.EfunLibrary}, and the compiler, the command line, the Maven
 * plugin and every world find it. Each world makes its own instance with the public constructor,
 * unless {@link World.Builder#efuns} supplies one.
 */
public interface EfunLibrary {}

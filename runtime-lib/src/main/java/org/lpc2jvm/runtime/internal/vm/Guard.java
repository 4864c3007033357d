package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * A place where errors stop: a {@code catch} or a call from the driver. It holds the state to
 * return to.
 */
public record Guard(
    @Nullable Guard outer,
    @Nullable Frame frame,
    int depth,
    @Nullable LpcObject player,
    boolean isCatch) {}

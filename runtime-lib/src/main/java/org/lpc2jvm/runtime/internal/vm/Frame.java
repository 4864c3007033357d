package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;

/**
 * A call that set {@code this_object}. Local calls make no frame: they only count towards the
 * depth, and a {@link Trace} finds them on the Java stack.
 *
 * @param code the program that the call entered
 * @param depth how many LPC functions were running when the call was made
 */
public record Frame(
    @Nullable Frame caller, LpcObject object, Code code, Origin origin, int depth) {}

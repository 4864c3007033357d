/**
 * The line editor. An {@code EditSession} turns lines into changes to a {@code Document}; a {@code
 * Host} ties it to a user or to an object.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.ed;

import org.jspecify.annotations.NullMarked;

/**
 * What stands behind the embedding API: a world's thread, and calls and values between Java and
 * LPC.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.embed;

import org.jspecify.annotations.NullMarked;

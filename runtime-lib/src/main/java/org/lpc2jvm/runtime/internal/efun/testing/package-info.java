/** The assertions of {@code lpc2jvm test}. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.testing;

import org.jspecify.annotations.NullMarked;

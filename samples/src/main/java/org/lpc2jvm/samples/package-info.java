/** A Java program that embeds the mudlib in {@code src/main/lpc}. */
@NullMarked
package org.lpc2jvm.samples;

import org.jspecify.annotations.NullMarked;

/** Source files, places in them, and the diagnostics that point at those places. */
@NullMarked
package org.lpc2jvm.compiler.internal.source;

import org.jspecify.annotations.NullMarked;

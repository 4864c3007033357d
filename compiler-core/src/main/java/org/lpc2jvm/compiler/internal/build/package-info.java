/** Compiles whole mudlibs ahead of time, and keeps compiled programs between runs. */
@NullMarked
package org.lpc2jvm.compiler.internal.build;

import org.jspecify.annotations.NullMarked;

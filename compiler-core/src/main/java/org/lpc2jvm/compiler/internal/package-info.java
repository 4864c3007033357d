/** The compiler's passes, one package each, and the pipeline that runs them. */
@NullMarked
package org.lpc2jvm.compiler.internal;

import org.jspecify.annotations.NullMarked;

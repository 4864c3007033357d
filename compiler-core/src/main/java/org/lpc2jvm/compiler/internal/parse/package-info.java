/** Turns preprocessed tokens into a syntax tree. */
@NullMarked
package org.lpc2jvm.compiler.internal.parse;

import org.jspecify.annotations.NullMarked;

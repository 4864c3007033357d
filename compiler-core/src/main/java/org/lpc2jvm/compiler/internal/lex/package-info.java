/** Cuts source text into tokens, one stretch between directives at a time. */
@NullMarked
package org.lpc2jvm.compiler.internal.lex;

import org.jspecify.annotations.NullMarked;

/** Carries out directives and expands macros. */
@NullMarked
package org.lpc2jvm.compiler.internal.preprocess;

import org.jspecify.annotations.NullMarked;

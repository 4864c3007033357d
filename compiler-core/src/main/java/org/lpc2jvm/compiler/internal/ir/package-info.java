/**
 * The intermediate representation: a small tree of variables, control flow and primitives, with no
 * syntax left in it.
 */
@NullMarked
package org.lpc2jvm.compiler.internal.ir;

import org.jspecify.annotations.NullMarked;

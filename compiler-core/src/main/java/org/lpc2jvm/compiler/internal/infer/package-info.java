/**
 * Works out what each value may be, and from that how it is held and which overload each primitive
 * uses. A declared type is no more than a hint here.
 */
@NullMarked
package org.lpc2jvm.compiler.internal.infer;

import org.jspecify.annotations.NullMarked;

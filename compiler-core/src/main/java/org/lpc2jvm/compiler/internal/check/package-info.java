/**
 * Resolves names and checks static types. FluffOS converts between int and float by static type, so
 * the types here must be the ones that it finds.
 */
@NullMarked
package org.lpc2jvm.compiler.internal.check;

import org.jspecify.annotations.NullMarked;

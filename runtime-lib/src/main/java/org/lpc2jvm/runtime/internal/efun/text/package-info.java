/** The efuns that scan, search, split and change text. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.NullMarked;

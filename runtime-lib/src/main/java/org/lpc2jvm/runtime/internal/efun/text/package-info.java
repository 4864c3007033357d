/** The efuns that format, scan and search text. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.NullMarked;

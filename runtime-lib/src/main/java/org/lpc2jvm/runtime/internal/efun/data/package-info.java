/** Efuns on arrays, mappings, buffers and classes. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.data;

import org.jspecify.annotations.NullMarked;

/** Efuns on files and folders, with their compressed and background forms. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.file;

import org.jspecify.annotations.NullMarked;

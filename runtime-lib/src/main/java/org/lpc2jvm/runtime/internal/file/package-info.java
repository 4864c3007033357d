/** The mudlib's files as LPC may reach them: confined, checked by the master, and decoded. */
@NullMarked
package org.lpc2jvm.runtime.internal.file;

import org.jspecify.annotations.NullMarked;

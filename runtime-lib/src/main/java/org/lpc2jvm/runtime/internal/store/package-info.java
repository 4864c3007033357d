/** Keeps compiled programs in jars and folders, and tells whether they are still current. */
@NullMarked
package org.lpc2jvm.runtime.internal.store;

import org.jspecify.annotations.NullMarked;

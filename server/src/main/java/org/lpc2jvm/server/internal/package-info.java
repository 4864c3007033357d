/** Runs a mud: boots its world, and connects players to it. */
@NullMarked
package org.lpc2jvm.server.internal;

import org.jspecify.annotations.NullMarked;

/** What a world and its compiler are told: a driver config file, build options and flags. */
@NullMarked
package org.lpc2jvm.runtime.internal.config;

import org.jspecify.annotations.NullMarked;

package org.lpc2jvm.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method of an {@link EfunLibrary} an efun. Its Java types give the LPC signature,
 * and its values are converted as {@link World} describes. An exception that it throws becomes an
 * LPC error with the same message.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface JavaEfun {
  /** The efun's name. By default it is the method's, with {@code rollDice} as {@code roll_dice}. */
  String value() default "";
}

package org.lpc2jvm.runtime.internal.efun;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.lpc2jvm.runtime.internal.config.Quirk;

/**
 * Declares a public static method of an {@link EfunPackage} as an efun. The checker's signature,
 * the compiled call and the reference page all come from this.
 *
 * <p>The method takes one Java parameter for each LPC parameter, after a {@code Machine} if it
 * needs the running LPC or the limits, or a {@code Driver} if it needs other parts of the world.
 * Arguments are checked against the signature before the call, and a destructed object arrives as
 * 0.
 *
 * <table>
 *   <caption>Parameters</caption>
 *   <tr><th>LPC<th>Java
 *   <tr><td>{@code int n}<td>{@code long}
 *   <tr><td>{@code float x}, {@code float|int x}<td>{@code double}
 *   <tr><td>{@code string s}<td>{@code LpcString}, or {@code String} for names and paths
 *   <tr><td>{@code mixed* a}, {@code mapping m} and so on<td>{@code LpcArray}, {@code LpcMapping} and so on
 *   <tr><td>{@code mixed v}, {@code string|object v}<td>{@code Object}, which suits any parameter
 *   <tr><td>{@code int n = 0}, {@code object o = this_object()}<td>as without the default
 *   <tr><td>{@code string s?}, {@code int n?}<td>a nullable reference, such as {@code Long}: null if left out
 *   <tr><td>{@code mixed rest...}<td>{@code Object[]}
 * </table>
 *
 * <p>It returns {@code void}, {@code boolean}, {@code int}, {@code long}, {@code double}, {@code
 * String} or an LPC value. Null is the int 0.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Efun {
  /**
   * The LPC signature, such as {@code string* explode(string text, string separator)}. Further ones
   * are aliases, which may differ in their types and defaults.
   */
  String[] value();

  /** What it does, for the reference page, in Markdown. */
  String doc();

  /** The efun package, which {@code --without} hides. */
  String in() default "core";

  /**
   * A build option that must be defined for the efun to exist, or with {@code !} one that must not.
   */
  String when() default "";

  /** Whether it exists only with {@link Quirk#RETIRED_EFUNS}. */
  boolean retired() default false;

  /** Whether the name is looked up after everything else, and hidden from {@code efun_defined}. */
  boolean extension() default false;

  /**
   * Whether, given no arguments, it changes nothing and gives only a report. Such a call is left
   * out if its result is unused. With arguments it is always made, as they may be wrong or be
   * functions. Set this on every efun of that kind whose cost grows with the world.
   */
  boolean reportsOnly() default false;

  /** How the compiler knows this efun, if it treats it specially. */
  Intrinsic intrinsic() default Intrinsic.NONE;
}

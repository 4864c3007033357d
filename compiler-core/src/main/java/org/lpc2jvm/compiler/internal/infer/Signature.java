package org.lpc2jvm.compiler.internal.infer;

import java.util.List;
import org.lpc2jvm.compiler.internal.ir.Rep;

/** How a procedure's method takes its arguments, after the object, and gives its result. */
public record Signature(List<Rep> parameters, Rep result) {}

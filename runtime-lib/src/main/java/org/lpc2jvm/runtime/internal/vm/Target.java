package org.lpc2jvm.runtime.internal.vm;

import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.Layout;

/** A function of a program, linked and ready to be called on that program's objects. */
public record Target(Code code, int entry, Access access, Layout.Member member) {}

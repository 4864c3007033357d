package org.lpc2jvm.runtime.internal.efun.text;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** A world's parsed formats and regular expressions. */
final class Parsed {
  private final ParseCache<PrintFormat> printFormats = new ParseCache<>();
  private final ParseCache<ScanFormat> scanFormats = new ParseCache<>();
  private final ParseCache<Regex> regexes = new ParseCache<>();

  private Parsed() {}

  static Parsed of(Machine machine) {
    return machine.service(Parsed.class, world -> new Parsed());
  }

  PrintFormat printFormat(LpcString source) {
    PrintFormat known = printFormats.get(source);
    return known != null ? known : printFormats.put(source, PrintFormat.parse(source));
  }

  ScanFormat scanFormat(LpcString source) {
    ScanFormat known = scanFormats.get(source);
    return known != null ? known : scanFormats.put(source, ScanFormat.parse(source));
  }

  Regex regex(LpcString source) {
    Regex known = regexes.get(source);
    return known != null ? known : regexes.put(source, Regex.compile(source));
  }
}

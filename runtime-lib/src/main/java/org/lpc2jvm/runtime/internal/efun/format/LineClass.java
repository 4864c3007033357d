package org.lpc2jvm.runtime.internal.efun.format;

/** Unicode's Line_Break property under its short names, resolved as rule LB1 of UAX #14 says. */
enum LineClass {
  AL,
  B2,
  BA,
  BB,
  BK,
  CB,
  CL,
  CM,
  CP,
  CR,
  EB,
  EM,
  EX,
  GL,
  H2,
  H3,
  HL,
  HY,
  ID,
  IN,
  IS,
  JL,
  JT,
  JV,
  LF,
  NS,
  NU,
  OP,
  PO,
  PR,
  QU,
  RI,
  SP,
  SY,
  WJ,
  ZW,
  ZWJ,
  /**
   * An East Asian opening bracket, which unlike {@link #OP} may be parted from a word before it.
   */
  OP_WIDE,
  /** U+2010, a {@link #BA} that stays with a word that it starts. */
  HYPHEN,
  /** An {@link #ID} reserved for emoji, which keeps a skin tone after it. */
  RESERVED_EMOJI
}

package org.lpc2jvm.runtime.internal.value;

/** Unicode's Grapheme_Cluster_Break property, divided further for emoji and Indic conjuncts. */
public enum GraphemeClass {
  OTHER,
  CONTROL,
  EXTEND,
  /** An extender with a combining class, which may stand inside a conjunct. */
  COMBINING,
  VIRAMA,
  ZWJ,
  SPACING_MARK,
  PREPEND,
  REGIONAL,
  PICTOGRAPH,
  /** A consonant that a virama joins to the next one. */
  CONSONANT,
  L,
  V,
  T,
  LV,
  LVT
}

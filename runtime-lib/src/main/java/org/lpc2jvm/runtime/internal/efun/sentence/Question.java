package org.lpc2jvm.runtime.internal.efun.sentence;

import org.lpc2jvm.runtime.internal.efun.sentence.ApplyNames.Prefix;

/** The occasions on which a candidate is asked about a reading. */
enum Question {
  DIRECT_ALONE(Prefix.DIRECT),
  INDIRECT_ALONE(Prefix.INDIRECT),
  DIRECT_IN_PAIR(Prefix.DIRECT),
  INDIRECT_IN_PAIR(Prefix.INDIRECT);

  final Prefix prefix;

  Question(Prefix prefix) {
    this.prefix = prefix;
  }
}

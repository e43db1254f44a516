package org.plumbline.domain;

/** The lengths of time that trends are summed over. */
public enum Period {
  MINUTE,
  HOUR,
  DAY
}

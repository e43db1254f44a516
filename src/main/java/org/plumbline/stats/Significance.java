package org.plumbline.stats;

/** The outcome of a two-sided test. */
public record Significance(String method, double statistic, double p) {
  /** For a test that was not run. */
  public static final Significance NONE = new Significance("", Double.NaN, Double.NaN);
}

package org.plumbline.emg;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The channels that are one muscle on both sides: those whose names differ only in a word {@code
 * left} or {@code right}, or {@code l} or {@code r}, as {@code lumbar_left} and {@code
 * lumbar_right}.
 */
public final class MusclePairs {
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Pattern LEFT = Pattern.compile("(?<![a-z])(left|l(?![a-z0-9]))(?![a-z])");
  private static final Pattern RIGHT = Pattern.compile("(?<![a-z])(right|r(?![a-z0-9]))(?![a-z])");

  private final int[] lefts;
  private final int[] rights;

  public MusclePairs(List<String> channels) {
    lefts = new int[channels.size()];
    rights = new int[channels.size()];
    Arrays.fill(lefts, -1);
    List<String> asLeft = channels.stream().map(name -> sideless(name, LEFT)).toList();
    for (int right = 0; right < channels.size(); right++) {
      String muscle = sideless(channels.get(right), RIGHT);
      int left = muscle.isEmpty() ? -1 : asLeft.indexOf(muscle);
      if (left >= 0) {
        lefts[left] = left;
        lefts[right] = left;
        rights[left] = right;
        rights[right] = right;
      }
    }
  }

  /** The name with a mark in place of its side; empty if it does not name that side. */
  private static String sideless(String name, Pattern side) {
    String words = CAMEL_HUMP.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    String marked = side.matcher(words).replaceFirst("*");
    return marked.equals(words) ? "" : marked;
  }

  /**
   * 100 (right − left) ÷ (right + left) for a channel's pair, from each channel's RMS. Null if it
   * has no partner, or if either RMS is NaN.
   */
  public @Nullable Double asymmetryPercent(int channel, double[] rmsMv) {
    if (lefts[channel] < 0) {
      return null;
    }
    double left = rmsMv[lefts[channel]];
    double right = rmsMv[rights[channel]];
    return left + right > 0 ? 100 * (right - left) / (right + left) : null;
  }
}

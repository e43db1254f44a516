package org.plumbline.trends;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.plumbline.domain.Risk;
import org.plumbline.domain.Risk.Level;

/**
 * The fall-risk level at the end of an hour, as far as that hour is known. The limits are our own
 * choice, not fitted to falls, so every part that counts is put in words beside the level.
 */
final class RiskRule {
  private static final long DAY_MS = 24 * Hour.MS;
  private static final long LEAST_SWAY_MS = 30_000;
  private static final int NEAR_FALLS_FOR_HIGH = 3;
  private static final int MEDIUMS_FOR_HIGH = 3;

  /** A share of assessed time counts only once it also lasts: 2% of a minute is one window. */
  private record Share(int percent, long leastMs) {
    boolean reachedBy(long partMs, long wholeMs) {
      return partMs >= leastMs && partMs * 100 >= wholeMs * percent;
    }
  }

  private static final Share UNSTABLE_MEDIUM = new Share(2, 10_000);
  private static final Share UNSTABLE_HIGH = new Share(10, 30_000);
  private static final Share ONE_AXIS_MEDIUM = new Share(25, 20_000);

  private record Finding(Level level, String reason) {}

  private final List<Finding> findings = new ArrayList<>();

  private RiskRule() {}

  static Risk assess(String subject, String ward, long hourMs, Week week, Incidents incidents) {
    long endMs = hourMs + Hour.MS;
    List<Hour> day = week.between(endMs - DAY_MS, endMs);
    long swayMs = day.stream().mapToLong(Hour::swayMs).sum();
    RiskRule rule = new RiskRule();
    rule.falls(count(incidents.between(endMs - Week.MS, endMs), true));
    rule.nearFalls(count(incidents.between(endMs - DAY_MS, endMs), false));
    rule.unstable(day.stream().mapToLong(Hour::unstableMs).sum(), swayMs);
    rule.oneAxis(day.stream().mapToLong(Hour::oneAxisMs).sum(), swayMs);
    rule.baseline(day.isEmpty() ? 0 : day.get(day.size() - 1).deterioratedPercent());
    List<Finding> findings =
        rule.findings.isEmpty() ? List.of(nothingFound(swayMs)) : rule.findings;
    List<Finding> worstFirst =
        findings.stream().sorted(Comparator.comparing(Finding::level).reversed()).toList();
    Level level = findings.size() >= MEDIUMS_FOR_HIGH ? Level.HIGH : worstFirst.get(0).level();
    return new Risk(
        subject, ward, hourMs, level, worstFirst.stream().map(Finding::reason).toList());
  }

  private static long count(List<Incident> incidents, boolean falls) {
    return incidents.stream().filter(each -> each.fall() == falls && !each.falseAlarm()).count();
  }

  private void falls(long count) {
    if (count > 0) {
      findings.add(new Finding(Level.HIGH, times(count, "fall") + " in the last 7 days"));
    }
  }

  private void nearFalls(long count) {
    if (count > 0) {
      Level level = count >= NEAR_FALLS_FOR_HIGH ? Level.HIGH : Level.MEDIUM;
      findings.add(new Finding(level, times(count, "near-fall") + " in the last 24 h"));
    }
  }

  private void unstable(long partMs, long swayMs) {
    if (UNSTABLE_MEDIUM.reachedBy(partMs, swayMs)) {
      Level level = UNSTABLE_HIGH.reachedBy(partMs, swayMs) ? Level.HIGH : Level.MEDIUM;
      findings.add(new Finding(level, "Unstable for " + share(partMs, swayMs)));
    }
  }

  private void oneAxis(long partMs, long swayMs) {
    if (ONE_AXIS_MEDIUM.reachedBy(partMs, swayMs)) {
      findings.add(new Finding(Level.MEDIUM, "Swaying for " + share(partMs, swayMs)));
    }
  }

  private void baseline(int percent) {
    if (percent > 0) {
      findings.add(new Finding(Level.MEDIUM, Deterioration.inWords(percent)));
    }
  }

  private static Finding nothingFound(long swayMs) {
    return swayMs < LEAST_SWAY_MS
        ? new Finding(Level.UNKNOWN, "Too little sway was assessed in the last 24 h to say")
        : new Finding(Level.LOW, "No warning sign in the " + assessed(swayMs));
  }

  private static String times(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String share(long partMs, long swayMs) {
    return Math.round(100.0 * partMs / swayMs) + "% of the " + assessed(swayMs);
  }

  private static String assessed(long ms) {
    long minutes = ms / 60_000;
    String length;
    if (minutes < 2) {
      length = ms / 1000 + " s";
    } else {
      length = minutes < 120 ? minutes + " min" : minutes / 60 + " h";
    }
    return length + " assessed in the last 24 h";
  }
}

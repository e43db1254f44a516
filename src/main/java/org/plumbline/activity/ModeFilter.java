package org.plumbline.activity;

import static org.plumbline.activity.ActivityModel.IN_TRANSITION;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Weighs window after window, and holds a mode until another is confirmed. */
final class ModeFilter implements Stateful {
  private static final Activity[] MODES = Arrays.copyOf(Activity.values(), IN_TRANSITION);

  /** The weight of the newest window. Two sure windows in a row overturn a mode; three doubtful. */
  private static final double RATE = 0.35;

  private static final double LEAST_CONFIDENCE = 0.4;
  private static final double LEAD = 0.1;

  /** What a move that was seen counts for, until windows have had their say. */
  private static final double AFTER_MOVE = 0.9;

  private final double[] evidence = new double[MODES.length];
  private double weight;
  private Activity latest = Activity.UNKNOWN;
  private long latestSinceUs;

  /** Adds a window. One that lies in a transition says little about any mode, and counts less. */
  void accept(double[] shares, long centreUs) {
    double settled = 1 - shares[IN_TRANSITION];
    double rate = RATE * settled * settled;
    int best = 0;
    for (int mode = 0; mode < MODES.length; mode++) {
      evidence[mode] += RATE * settled * shares[mode] - rate * evidence[mode];
      best = shares[mode] > shares[best] ? mode : best;
    }
    weight += rate * (1 - weight);
    Activity seen = shares[best] >= shares[IN_TRANSITION] ? MODES[best] : Activity.SIT_TO_STAND;
    if (seen != latest) {
      latest = seen;
      latestSinceUs = centreUs;
    }
  }

  /** The mode that should replace {@code held}, or null to keep that. */
  @Nullable Activity successor(Activity held) {
    if (weight < RATE / 3) {
      return null;
    }
    Activity leader = MODES[0];
    for (Activity mode : MODES) {
      leader = evidence[mode.ordinal()] > evidence[leader.ordinal()] ? mode : leader;
    }
    if (confidence(leader) < LEAST_CONFIDENCE) {
      return held == Activity.UNKNOWN ? null : Activity.UNKNOWN;
    }
    return confidence(leader) > confidence(held) + LEAD ? leader : null;
  }

  /** Since when the windows have shown {@code mode}, or else {@code otherwiseUs}. */
  long sinceUs(Activity mode, long otherwiseUs) {
    return mode == latest ? latestSinceUs : otherwiseUs;
  }

  double confidence(Activity mode) {
    return weight == 0 || mode.isTransition() ? 0 : evidence[mode.ordinal()] / weight;
  }

  /** Whether the person is on the move, though the kind of gait may be in doubt. */
  boolean favoursGait() {
    double gait = 0;
    for (int mode = Activity.WALKING.ordinal(); mode < MODES.length; mode++) {
      gait += evidence[mode];
    }
    return gait > weight / 2;
  }

  /** Drops the evidence from before a move, and starts from the posture that the move led to. */
  void arriveAt(Activity posture) {
    clear();
    weight = RATE;
    evidence[posture.ordinal()] = AFTER_MOVE * weight;
  }

  void clear() {
    Arrays.fill(evidence, 0);
    weight = 0;
    latest = Activity.UNKNOWN;
  }

  @Override
  public void persist(StateIo io) {
    io.keep(evidence);
    weight = io.keep(weight);
    latest = io.keep(latest);
    latestSinceUs = io.keep(latestSinceUs);
  }
}

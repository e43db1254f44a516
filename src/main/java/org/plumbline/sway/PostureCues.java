package org.plumbline.sway;

import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Limits;
import org.plumbline.signal.FilterDesign;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Decides the posture cue from a quicker filter than the windows use, and sends it on change. */
final class PostureCues implements Stateful {
  private static final FilterDesign QUICK = FilterDesign.lowPass(2, 1.5, SwayAnalysis.RATE_HZ);

  /** A cue ends this far inside its limit, so that a lean at the limit does not make it chatter. */
  private static final double RELEASE_DEG = 1;

  private final VectorFilter filter = new VectorFilter(QUICK);
  private Posture current = Posture.STABLE;
  private boolean announced;

  void accept(double[] values, boolean restart) {
    if (restart) {
      filter.settleAt(values);
    }
    filter.apply(values);
  }

  /** With no upright to judge by, an aid that is correcting is told to let go. */
  void decide(long timeMs, @Nullable Plumb plumb, Scope scope) {
    Posture posture =
        plumb == null
            ? Posture.STABLE
            : judge(plumb.tilt(filter.output()), scope.person().limits());
    if (scope.isOngoing(AlertType.INSTABILITY)) {
      posture = Posture.INSTABILITY;
    }
    if (posture != current || (!announced && plumb != null)) {
      current = posture;
      announced = true;
      scope.emit(
          new Cue(
              scope.person().id(), timeMs, Cue.Kind.POSTURE, posture.name(), 1, SwayAnalysis.RULE));
    }
  }

  private Posture judge(Tilt tilt, Limits limits) {
    double hardDeg = limits.hardDeg() - (current == Posture.INSTABILITY ? RELEASE_DEG : 0);
    if (Posture.INSTABILITY.degreesOf(tilt) > hardDeg) {
      return Posture.INSTABILITY;
    }
    Posture furthest = Posture.ofLean(tilt, limits);
    boolean leaning = current != Posture.STABLE && current != Posture.INSTABILITY;
    return leaning && current.degreesOf(tilt) > current.limitDeg(limits) - RELEASE_DEG
        ? current
        : furthest;
  }

  @Override
  public void persist(StateIo io) {
    filter.persist(io);
    current = io.keep(current);
    announced = io.keep(announced);
  }
}

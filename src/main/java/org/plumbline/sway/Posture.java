package org.plumbline.sway;

import java.util.List;
import org.plumbline.domain.Limits;

/** The cues for a device that corrects posture. */
enum Posture {
  STABLE("upright"),
  ANTERIOR("forward"),
  POSTERIOR("back"),
  LEFT("to the left"),
  RIGHT("to the right"),
  INSTABILITY("beyond the hard limit");

  private static final List<Posture> LEANS = List.of(ANTERIOR, POSTERIOR, LEFT, RIGHT);

  private final String direction;

  Posture(String direction) {
    this.direction = direction;
  }

  /** The direction that is furthest past its limit, if any is. */
  static Posture ofLean(Tilt tilt, Limits limits) {
    Posture worst = STABLE;
    double mostOver = 0;
    for (Posture lean : LEANS) {
      double over = lean.degreesOf(tilt) - lean.limitDeg(limits);
      if (over > mostOver) {
        mostOver = over;
        worst = lean;
      }
    }
    return worst;
  }

  double degreesOf(Tilt tilt) {
    return switch (this) {
      case ANTERIOR -> tilt.apDeg();
      case POSTERIOR -> -tilt.apDeg();
      case LEFT -> -tilt.mlDeg();
      case RIGHT -> tilt.mlDeg();
      case STABLE, INSTABILITY -> Math.max(Math.abs(tilt.apDeg()), Math.abs(tilt.mlDeg()));
    };
  }

  double limitDeg(Limits limits) {
    return switch (this) {
      case ANTERIOR -> limits.forwardDeg();
      case POSTERIOR -> limits.backDeg();
      case LEFT, RIGHT -> limits.sideDeg();
      case STABLE, INSTABILITY -> limits.hardDeg();
    };
  }

  String direction() {
    return direction;
  }
}

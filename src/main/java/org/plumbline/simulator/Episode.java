package org.plumbline.simulator;

import java.util.Optional;
import org.plumbline.domain.Activity;
import org.plumbline.domain.SwayClass;

/** One stretch of a script, which is also the ground truth for that stretch. */
public record Episode(Act act, double startS, double endS, Posture from, Posture to) {
  public double seconds() {
    return endS - startS;
  }

  /** The true activity; {@code UNKNOWN} during a fall, which is none of them. */
  public Activity activity() {
    if (act instanceof Act.Walk || act instanceof Act.Stumble) {
      return Activity.WALKING;
    }
    if (act instanceof Act.Fall) {
      return Activity.UNKNOWN;
    }
    if (from == to) {
      return to.activity;
    }
    return switch (to) {
      case STANDING -> from == Posture.SITTING ? Activity.SIT_TO_STAND : Activity.LIE_TO_STAND;
      case SITTING -> from == Posture.STANDING ? Activity.STAND_TO_SIT : Activity.LIE_TO_SIT;
      case LYING, ON_THE_FLOOR ->
          from == Posture.STANDING ? Activity.STAND_TO_LIE : Activity.SIT_TO_LIE;
    };
  }

  /** The true seated movement; {@code rest} for anything but a reach. */
  public String movement() {
    return act instanceof Act.Reach reach ? reach.label() : "rest";
  }

  /** The true sway class, if the person is upright and either still or swaying. */
  public Optional<SwayClass> swayClass() {
    if (act instanceof Act.Sway sway) {
      if (sway.apDeg() >= 2 * sway.mlDeg()) {
        return Optional.of(SwayClass.DAP);
      }
      return Optional.of(sway.mlDeg() >= 2 * sway.apDeg() ? SwayClass.DML : SwayClass.INST);
    }
    boolean quiet = act instanceof Act.Still && to.activity != Activity.LYING;
    return quiet ? Optional.of(SwayClass.STAB) : Optional.empty();
  }
}

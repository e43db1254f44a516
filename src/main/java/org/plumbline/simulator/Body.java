package org.plumbline.simulator;

import static org.plumbline.simulator.Curves.bump;
import static org.plumbline.simulator.Curves.ease;
import static org.plumbline.simulator.Curves.plateau;
import static org.plumbline.simulator.Curves.sine;

import java.util.SplittableRandom;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Frame;

/** How one person's trunk moves through a script, as a function of time. */
final class Body {
  static final double LEAN_RAMP_S = 2;

  private static final double QUIET_AP_RMS_DEG = 0.26;
  private static final double QUIET_ML_RMS_DEG = 0.15;
  private static final double SEATED_LEVER_M = 0.25;

  private final Script script;
  private final double leverM;
  private final Wave quietAp;
  private final Wave quietMl;
  private final Wave[] jolts = new Wave[3];
  private final Gait gait;
  private final double apHz;
  private final double mlHz;
  private final double breathHz;
  private Episode episode;

  /** A body whose sensor is {@code leverM} above the ankles. */
  Body(Script script, double leverM, SplittableRandom random) {
    this.script = script;
    this.leverM = leverM;
    episode = script.at(0);
    quietAp = new Wave(random, 4, 0.04, 1, Body::pendulumGain);
    quietMl = new Wave(random, 4, 0.04, 1, Body::pendulumGain);
    for (int axis = 0; axis < jolts.length; axis++) {
      jolts[axis] = new Wave(random, 5, 1.5, 10, hz -> 1 / Math.sqrt(hz));
    }
    gait = new Gait(random);
    apHz = random.nextDouble(0.27, 0.33);
    mlHz = random.nextDouble(0.35, 0.42);
    breathHz = random.nextDouble(0.2, 0.3);
  }

  /**
   * How far an inverted pendulum, held up by ankle torque in proportion to its angle and speed,
   * yields to a disturbing torque at one frequency. All terms are per unit of inertia.
   */
  private static double pendulumGain(double hz) {
    double toppling = Frame.GRAVITY_MS2;
    double stiffness = 1.3 * toppling;
    double damping = 4.5;
    double omega = 2 * Math.PI * hz;
    return 1 / Math.hypot(stiffness - toppling - omega * omega, damping * omega);
  }

  /** The episode at a moment. It is remembered, as the next sample is nearly always in it too. */
  Episode episodeAt(double timeS) {
    double withinS = script.withinRoundS(timeS);
    if (withinS < episode.startS() || withinS >= episode.endS()) {
      episode = script.at(timeS);
    }
    return episode;
  }

  void poseAt(double timeS, Pose pose) {
    Episode now = episodeAt(timeS);
    double sinceS = script.withinRoundS(timeS) - now.startS();
    Act act = now.act();
    double progress = progress(now, sinceS);
    pose.clear();
    rest(now.from(), 1 - progress, timeS, pose);
    rest(now.to(), progress, timeS, pose);
    double pivotM = now.to() == Posture.STANDING ? leverM : SEATED_LEVER_M;
    if (act instanceof Act.Sway sway) {
      double share = plateau(sinceS, now.seconds(), 1.5) * (1 + 0.1 * sine(0.07 * timeS));
      double apDeg = share * sway.apDeg() * sine(apHz * sinceS);
      pose.swing(apDeg, share * sway.mlDeg() * sine(mlHz * sinceS), pivotM);
    } else if (act instanceof Act.Lean lean) {
      double share = plateau(sinceS, now.seconds(), LEAN_RAMP_S);
      pose.swing(share * lean.forwardDeg(), share * lean.rightDeg(), pivotM);
    } else if (act instanceof Act.Walk) {
      gait.add(timeS, plateau(sinceS, now.seconds(), 0.8), pose);
    } else if (act instanceof Act.Stumble) {
      gait.add(timeS, plateau(sinceS, now.seconds(), 0.8), pose);
      trip(sinceS - Act.Stumble.TRIP_S, timeS, pose);
    } else if (act instanceof Act.Transition) {
      changePosture(now, sinceS / now.seconds(), timeS, pose);
    } else if (act instanceof Act.Fall) {
      fall(sinceS, timeS, pose);
    } else if (act instanceof Act.Reach reach) {
      reach(reach, sinceS / now.seconds(), timeS, pose);
    }
  }

  /** How much of the way from the first posture to the second is done. */
  private static double progress(Episode now, double sinceS) {
    if (now.from() == now.to()) {
      return 1;
    }
    if (now.act() instanceof Act.Fall) {
      // Toppling gathers speed until the floor stops it.
      double u = Math.min(1, sinceS / (Act.Fall.IMPACT_S + 0.12));
      return ease(u * u);
    }
    return ease(sinceS / now.seconds() / (getsUpFromLying(now) ? 0.6 : 1));
  }

  /** That takes two moves: the trunk comes upright first, and then the legs lift it. */
  private static boolean getsUpFromLying(Episode now) {
    return now.activity() == Activity.LIE_TO_STAND;
  }

  private void rest(Posture posture, double share, double timeS, Pose pose) {
    if (share == 0) {
      return;
    }
    pose.pitchDeg += share * posture.pitchDeg;
    pose.rollDeg += share * posture.rollDeg;
    if (posture == Posture.STANDING) {
      double apDeg = share * QUIET_AP_RMS_DEG * quietAp.at(timeS);
      pose.swing(apDeg, share * QUIET_ML_RMS_DEG * quietMl.at(timeS), leverM);
    } else {
      pose.pitchDeg += share * 0.1 * sine(breathHz * timeS);
    }
  }

  /** The trunk bows forward to bring the weight over the feet, while the waist changes height. */
  private void changePosture(Episode now, double u, double timeS, Pose pose) {
    boolean onFeet = now.from() == Posture.STANDING || now.to() == Posture.STANDING;
    boolean rising = now.to().heightM > now.from().heightM;
    boolean late = getsUpFromLying(now);
    double liftShare = late ? 0.35 : 0.55;
    double liftS = liftShare * now.seconds();
    double lift = Curves.easeAcceleration((u - (late ? 0.58 : rising ? 0.22 : 0.15)) / liftShare);
    pose.upMs2 += (now.to().heightM - now.from().heightM) * lift / (liftS * liftS);
    pose.pitchDeg +=
        (onFeet ? 30 : 8) * bump(late ? 2 * u - 1 : rising ? u / 0.8 : (u - 0.05) / 0.9);
    pose.yawDeg += (onFeet ? 6 : 25) * bump(u);
    shake(timeS, (onFeet ? 0.35 : 0.7) * bump(u), pose);
  }

  /** The trunk pitches forward and drops, and one hard step catches it. */
  private void trip(double sinceS, double timeS, Pose pose) {
    double catchStep = bump((sinceS - 0.33) / 0.12);
    pose.pitchDeg += 24 * bump(sinceS / 1.1);
    pose.upMs2 += 24 * catchStep - 6 * bump(sinceS / 0.36);
    pose.forwardMs2 += 5 * bump(sinceS / 0.3) - 14 * catchStep;
    shake(timeS, 2.2 * bump((sinceS + 0.1) / 1.3), pose);
  }

  /** Part of the weight is lost on the way down, and the floor takes the speed back at once. */
  private void fall(double sinceS, double timeS, Pose pose) {
    double afterS = sinceS - Act.Fall.IMPACT_S;
    double impact = bump(afterS / 0.11 + 0.5);
    pose.upMs2 += 46 * impact + 9 * bump((afterS - 0.14) / 0.14) - 8 * bump((afterS + 0.72) / 0.8);
    pose.forwardMs2 += 3 * bump(sinceS / Act.Fall.IMPACT_S) - 20 * impact;
    pose.rightMs2 += 12 * impact;
    shake(timeS, 3 * bump((afterS + 0.3) / 0.9) + 0.5 * bump(sinceS / 2.5), pose);
  }

  /** The trunk leans the way the arm points, and twists to bring that shoulder forward. */
  private void reach(Act.Reach reach, double u, double timeS, Pose pose) {
    double arm =
        switch (reach.stage()) {
          case EXTEND -> ease(u / 0.4);
          case REACH -> 1;
          case RETURN -> 1 - ease((u - 0.75) / 0.25);
        };
    double trunk =
        switch (reach.stage()) {
          case EXTEND -> 0;
          case REACH -> sine(u / 4) * ease(u / 0.3);
          case RETURN -> 1 - ease(u);
        };
    // No two repetitions are alike in size or aim.
    double leanDeg = (2 * arm + 20 * trunk) * (1 + 0.08 * quietAp.at(timeS / 3));
    double aimTurns = (reach.directionDeg() + 4 * quietMl.at(timeS / 3)) / 360;
    double forward = sine(aimTurns);
    double right = Curves.cosine(aimTurns);
    boolean left = reach.arm() == Act.Reach.Arm.LEFT;
    pose.swing(leanDeg * forward, 0.7 * leanDeg * right, SEATED_LEVER_M);
    pose.yawDeg += (left ? -1 : 1) * (3 * arm + 10 * trunk);
    pose.leftArm = left ? arm : 0;
    pose.rightArm = left ? 0 : arm;
    pose.armForwardDeg = 6 * arm * forward;
    pose.armRightDeg = 6 * arm * right;
  }

  /** The jolts that a belt picks up from any brisk movement. */
  private void shake(double timeS, double rmsMs2, Pose pose) {
    double forward = rmsMs2 * jolts[0].at(timeS);
    double up = rmsMs2 * jolts[1].at(timeS);
    double right = rmsMs2 * jolts[2].at(timeS);
    pose.forwardMs2 += forward;
    pose.upMs2 += up;
    pose.rightMs2 += right;
    pose.pitchDeg += 0.6 * up;
    pose.rollDeg += 0.5 * forward;
    pose.yawDeg += 0.6 * right;
  }
}

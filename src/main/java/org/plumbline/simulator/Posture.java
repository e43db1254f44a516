package org.plumbline.simulator;

import org.plumbline.domain.Activity;

/** Where the body comes to rest, with the trunk's angles and the height of the waist. */
public enum Posture {
  STANDING(Activity.STANDING, 0, 0, 1.0),
  SITTING(Activity.SITTING, -18, 0, 0.6),
  LYING(Activity.LYING, -84, 6, 0.55),
  ON_THE_FLOOR(Activity.LYING, 80, 25, 0.15);

  final Activity activity;
  final double pitchDeg;
  final double rollDeg;
  final double heightM;

  Posture(Activity activity, double pitchDeg, double rollDeg, double heightM) {
    this.activity = activity;
    this.pitchDeg = pitchDeg;
    this.rollDeg = rollDeg;
    this.heightM = heightM;
  }
}

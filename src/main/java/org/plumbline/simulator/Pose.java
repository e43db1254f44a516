package org.plumbline.simulator;

/** The trunk at one moment. Instances are reused, since there is one for every sample. */
final class Pose {
  /** Forward is positive. */
  double pitchDeg;

  /** Right is positive. */
  double rollDeg;

  /** Left is positive. */
  double yawDeg;

  /** Where swaying has carried the sensor; its acceleration follows from these. */
  double forwardM;

  double rightM;

  /** Acceleration from steps, changes of height and impacts, without gravity. */
  double forwardMs2;

  double upMs2;
  double rightMs2;

  /** How far each arm is held out, from 0 to 1. */
  double leftArm;

  double rightArm;

  /** The pull of that arm's weight, as the lean that would load the back as much. */
  double armForwardDeg;

  double armRightDeg;

  void clear() {
    leftArm = 0;
    rightArm = 0;
    armForwardDeg = 0;
    armRightDeg = 0;
    pitchDeg = 0;
    rollDeg = 0;
    yawDeg = 0;
    forwardM = 0;
    rightM = 0;
    forwardMs2 = 0;
    upMs2 = 0;
    rightMs2 = 0;
  }

  /** Tilts the body as a rigid pendulum about a pivot {@code leverM} below the sensor. */
  void swing(double apDeg, double mlDeg, double leverM) {
    pitchDeg += apDeg;
    rollDeg += mlDeg;
    forwardM += leverM * Math.toRadians(apDeg);
    rightM += leverM * Math.toRadians(mlDeg);
  }
}

package org.plumbline.simulator;

import org.plumbline.domain.Labels;

/** What a simulated person does during one episode. */
public sealed interface Act {
  /** Keeps the posture, with only the sway that everybody has. */
  record Still() implements Act {}

  /** Sways at 0.2 to 0.5 Hz, this far to either side of upright on each axis. */
  record Sway(double apDeg, double mlDeg) implements Act {}

  /** Leans over 2 s, holds the lean, and comes back over 2 s. */
  record Lean(double forwardDeg, double rightDeg) implements Act {}

  /** Walks on the level. */
  record Walk() implements Act {}

  /** Changes posture on purpose. */
  record Transition() implements Act {}

  /** Trips while walking, recovers and walks on. */
  record Stumble() implements Act {
    /** When the foot catches, from the start of the episode. */
    public static final double TRIP_S = 3;
  }

  /** Falls forward and lands on the floor. */
  record Fall() implements Act {
    /** When the trunk hits the floor, from the start of the episode. */
    public static final double IMPACT_S = 0.8;
  }

  /**
   * One stage of a seated reach.
   *
   * @param directionDeg 0 is to the right, 90 straight ahead and 180 to the left
   */
  record Reach(Stage stage, Arm arm, int directionDeg) implements Act {
    /** The arm goes out, then the trunk follows it, then both come back. */
    public enum Stage {
      EXTEND,
      REACH,
      RETURN
    }

    /** Which arm reaches. */
    public enum Arm {
      LEFT,
      RIGHT
    }

    /** Such as {@code reach/left/45}. */
    public String label() {
      return Labels.of(stage) + "/" + Labels.of(arm) + "/" + directionDeg;
    }
  }

  /** Keeps still while the IMU misbehaves. */
  record Faulty(Fault fault) implements Act {}
}

package org.plumbline.simulator;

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

  /** Keeps still while the IMU misbehaves. */
  record Faulty(Fault fault) implements Act {}
}

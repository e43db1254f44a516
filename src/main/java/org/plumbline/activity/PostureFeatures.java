package org.plumbline.activity;

import static org.plumbline.imu.ImuSample.FORWARD;
import static org.plumbline.imu.ImuSample.RIGHT;
import static org.plumbline.imu.ImuSample.UP;

import java.util.List;
import org.plumbline.domain.Activity;
import org.plumbline.signal.Vectors;

/** The inputs that tell postures from each other and from gait. None needs a gyroscope. */
final class PostureFeatures {
  static final List<String> NAMES =
      List.of(
          "swings",
          "swings_in_quieter_half",
          "stepping",
          "log_size_sd",
          "log_size_sd_in_quieter_half",
          "log_drift",
          "log_forward_sd",
          "log_sideways_sd",
          "log_roughness",
          "gravity_up",
          "gravity_forward",
          "gravity_sideways",
          "upright_source",
          "from_upright",
          "forward_of_upright",
          "sideways_of_upright",
          "last_stir_shift",
          "last_stir_dip",
          "last_stir_dip_timing",
          "moves_imply_standing",
          "moves_imply_lying");

  /** On a shank the others say more about the wearer's habits than about the posture. */
  static final List<String> SHANK_NAMES =
      List.of(
          "swings",
          "swings_in_quieter_half",
          "stepping",
          "gravity_forward",
          "forward_of_upright",
          "last_stir_shift",
          "last_stir_dip",
          "last_stir_dip_timing",
          "moves_imply_standing");

  private static final int BLOCKS = 12;
  private static final int HALF = BLOCKS / 2;

  /** About the noise of a cheap sensor, so that a better one does not look like something new. */
  private static final double FLOOR_MS2 = 0.01;

  private static final double FLOOR_RAD = 0.002;

  private PostureFeatures() {}

  static double[] of(MotionWindow window, StepRhythm rhythm, PostureTrack track) {
    double[] gravity = unit(window.gravity(0, HALF));
    double[] upright = track.reference().direction();
    Rests rests = track.rests();
    Activity implied = track.posture();
    return new double[] {
      rhythm.swings(),
      rhythm.swingsInQuieterHalf(),
      track.isStepping() ? 1 : 0,
      log(window.sizeSdMs2(0, BLOCKS)),
      log(Math.min(window.sizeSdMs2(0, HALF), window.sizeSdMs2(HALF, BLOCKS))),
      Math.log(FLOOR_RAD + TiltTrail.chord(PostureTrack.drift(window))),
      log(blockSd(window, FORWARD)),
      log(blockSd(window, RIGHT)),
      log(Math.sqrt(window.mean(MotionWindow.STEP_SQUARED, 0, BLOCKS))),
      gravity[UP],
      gravity[FORWARD],
      Math.abs(gravity[RIGHT]),
      track.reference().source().ordinal(),
      TiltTrail.chord(Vectors.cosine(gravity, upright)),
      gravity[FORWARD] - upright[FORWARD],
      Math.abs(gravity[RIGHT] - upright[RIGHT]),
      rests.shift(),
      rests.dip(),
      rests.dipTiming(),
      implied == Activity.STANDING ? 1 : implied == Activity.UNKNOWN ? 0 : -1,
      implied == Activity.LYING ? 1 : 0
    };
  }

  private static double blockSd(MotionWindow window, int axis) {
    double mean = window.mean(axis, 0, BLOCKS);
    double squares = 0;
    for (int age = 0; age < BLOCKS; age++) {
      double off = window.block(age, axis) - mean;
      squares += off * off;
    }
    return Math.sqrt(squares / BLOCKS);
  }

  private static double log(double ms2) {
    return Math.log(FLOOR_MS2 + ms2);
  }

  static double[] unit(double[] vector) {
    double length = Math.max(Vectors.length(vector), Double.MIN_NORMAL);
    return new double[] {vector[0] / length, vector[1] / length, vector[2] / length};
  }
}

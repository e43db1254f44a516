package org.plumbline.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Placement;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * Measures what an activity model takes as input. It uses no model itself, so training sees exactly
 * the windows that a live monitor would.
 */
public final class MotionSense implements Stateful {
  /** What a step of the grid brought. */
  public enum Progress {
    NOTHING,
    /** The stream broke, and what came before no longer counts. */
    RESTART,
    /** Another 0.2 s. */
    BLOCK,
    /** Another 0.2 s, and a window is due to be judged. */
    WINDOW
  }

  public static final List<String> POSTURE_INPUTS = PostureFeatures.NAMES;

  /** Those of them that a model for the shank should learn from. */
  public static final List<String> SHANK_POSTURE_INPUTS = PostureFeatures.SHANK_NAMES;

  /** The samples in a raw window of gait, which is 2.56 s long. */
  public static final int GAIT_STEPS = MotionWindow.SAMPLES;

  private static final int HOP_BLOCKS = 3;
  private static final int RESTING_HOP_BLOCKS = 10;
  private static final int RESTING_AFTER_BLOCKS = 25;

  /** A straight line over a longer gap would look like a pause, so the gap is cut out instead. */
  private static final int MOST_BRIDGED_STEPS = 10;

  /** Nobody changes posture unseen in a shorter gap. */
  private static final long LONGEST_GAP_US = 2_000_000;

  private final boolean onTrunk;
  private final MotionWindow window = new MotionWindow();
  private final StepRhythm rhythm;
  private final PostureTrack track;
  private PostureTrack.@Nullable Move move;
  private boolean started;
  private long nowUs;
  private int bridgedSteps;
  private int sinceWindow;
  private boolean hasGyro;
  private boolean upKnown;

  public MotionSense(Placement placement) {
    onTrunk = placement.onTrunk();
    rhythm = new StepRhythm(placement);
    track = new PostureTrack(placement);
  }

  public Progress accept(ImuSample step) {
    long gapUs = step.timeUs - nowUs;
    boolean newAxes = !started || step.upKnown != upKnown || (step.restart && gapUs == 0);
    boolean restart = newAxes || gapUs < 0 || gapUs > LONGEST_GAP_US;
    started = true;
    nowUs = step.timeUs + ImuSample.STEP_US;
    hasGyro = step.hasGyro;
    upKnown = step.upKnown;
    if (restart) {
      window.clear();
      rhythm.clear();
      track.clear(newAxes);
      sinceWindow = RESTING_HOP_BLOCKS;
      window.accept(step);
      return Progress.RESTART;
    }
    bridgedSteps = step.bridged ? bridgedSteps + 1 : 0;
    if (bridgedSteps > MOST_BRIDGED_STEPS || !window.accept(step)) {
      return Progress.NOTHING;
    }
    rhythm.accept(window.sizeMs2());
    return window.endsBlock() ? endBlock() : Progress.NOTHING;
  }

  private Progress endBlock() {
    move = track.accept(window, rhythm, nowUs);
    int hop = track.rests().restBlocks() > RESTING_AFTER_BLOCKS ? RESTING_HOP_BLOCKS : HOP_BLOCKS;
    if (++sinceWindow < hop || !window.isFull()) {
      return Progress.BLOCK;
    }
    sinceWindow = 0;
    return Progress.WINDOW;
  }

  /** The moment that the latest window speaks for. */
  public long centreUs() {
    return nowUs - MotionWindow.LENGTH_US / 2;
  }

  public boolean hasGyro() {
    return hasGyro;
  }

  public boolean upKnown() {
    return upKnown;
  }

  /** The values of {@link #POSTURE_INPUTS}. */
  public double[] postureFeatures() {
    return PostureFeatures.of(window, rhythm, track);
  }

  public static List<String> gaitInputs(boolean withGyro) {
    return withGyro ? GaitFeatures.NAMES : GaitFeatures.NAMES_WITHOUT_GYRO;
  }

  /** The values of {@link #gaitInputs}. */
  public double[] gaitFeatures(boolean withGyro) {
    return GaitFeatures.of(GaitFrame.of(window, onTrunk), withGyro);
  }

  public static List<String> gaitChannels(boolean withGyro) {
    return GaitFrame.CHANNELS.subList(0, withGyro ? 6 : 3);
  }

  /** The raw window of {@link #gaitChannels}, sample after sample. */
  public double[] gaitWindow(boolean withGyro) {
    return GaitFrame.of(window, onTrunk).interleaved(gaitChannels(withGyro).size());
  }

  /** When the latest step ended. */
  long nowUs() {
    return nowUs;
  }

  boolean onTrunk() {
    return onTrunk;
  }

  MotionWindow window() {
    return window;
  }

  StepRhythm rhythm() {
    return rhythm;
  }

  PostureTrack track() {
    return track;
  }

  /** The change of posture that the block just ended showed, if any. */
  PostureTrack.@Nullable Move move() {
    return upKnown ? move : null;
  }

  @Override
  public void persist(StateIo io) {
    window.persist(io);
    rhythm.persist(io);
    track.persist(io);
    started = io.keep(started);
    nowUs = io.keep(nowUs);
    bridgedSteps = io.keep(bridgedSteps);
    sinceWindow = io.keep(sinceWindow);
    hasGyro = io.keep(hasGyro);
    upKnown = io.keep(upKnown);
  }
}

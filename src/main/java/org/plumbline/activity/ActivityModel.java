package org.plumbline.activity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.model.Model;
import org.plumbline.model.Part;

/**
 * An activity model, checked and ready to use. It decides in two steps: which posture, or gait; and
 * if gait, which kind. Where the training data gave nothing to choose between, a part is missing
 * and the rules stand in.
 */
public final class ActivityModel {
  /** The part that tells standing, sitting, lying, walking of any kind, and transitions. */
  public static final String POSTURE = "posture";

  /** The part that tells kinds of gait. */
  public static final String GAIT = "gait";

  public static final String GAIT_WITHOUT_GYRO = "gait without gyroscope";

  /** The label in {@link #POSTURE} for any change of posture. */
  public static final String TRANSITION = "transition";

  /** Decides by the rules alone. */
  public static final ActivityModel RULES = new ActivityModel("rule", null, null, null);

  /** Shares are kept by ordinal. That of any transition is kept here. */
  static final int IN_TRANSITION = Activity.SIT_TO_STAND.ordinal();

  private static final int WALKING = Activity.WALKING.ordinal();

  private static final Activity[] UPRIGHT = {Activity.STANDING, Activity.SITTING};

  /** Under this share the kind of gait cannot matter, and its costly features are skipped. */
  private static final double GAIT_WORTH_TELLING = 0.15;

  /** However a model was trained, gait has steps; without this, wild sway might pass for it. */
  private static final int LEAST_SWINGS_IN_GAIT = 3;

  /** The trunk's tilt tells lying on any sensor, so a model must be very sure to overrule it. */
  private static final double TRUST_IN_TILT = 0.55;

  /** A part, where its inputs lie among those measured, and the share that each label adds to. */
  private record Bound(Part part, int[] columns, int[] places) {
    void add(double[] inputs, double weight, double[] shares) {
      double[] scores = part.scores(part.takesRawWindow() ? inputs : Part.pick(inputs, columns));
      for (int k = 0; k < places.length; k++) {
        shares[places[k]] += weight * scores[k];
      }
    }
  }

  private final String id;
  private final @Nullable Bound posture;
  private final @Nullable Bound gait;
  private final @Nullable Bound gaitWithoutGyro;

  private ActivityModel(
      String id, @Nullable Bound posture, @Nullable Bound gait, @Nullable Bound gaitWithoutGyro) {
    this.id = id;
    this.posture = posture;
    this.gait = gait;
    this.gaitWithoutGyro = gaitWithoutGyro;
  }

  /** Refuses a model whose inputs or labels are not the ones in use here. */
  public static ActivityModel of(Model model) {
    Bound posture = bind(model, POSTURE, MotionSense.POSTURE_INPUTS, List.of());
    Bound gait = bind(model, GAIT, MotionSense.gaitInputs(true), MotionSense.gaitChannels(true));
    Bound plain =
        bind(
            model,
            GAIT_WITHOUT_GYRO,
            MotionSense.gaitInputs(false),
            MotionSense.gaitChannels(false));
    if (posture == null && gait == null && plain == null) {
      throw unsuitable(model, "has no part that names activities");
    }
    return new ActivityModel(model.id(), posture, gait, plain);
  }

  private static @Nullable Bound bind(
      Model model, String name, List<String> features, List<String> channels) {
    Part part = model.part(name).orElse(null);
    if (part == null) {
      return null;
    }
    boolean raw = part.steps() == MotionSense.GAIT_STEPS && part.inputs().equals(channels);
    if (!raw && part.takesRawWindow()) {
      throw unsuitable(model, "takes another window for '" + name + "' than is measured here");
    }
    return new Bound(
        part,
        raw ? new int[0] : part.columnsIn(features),
        part.labels().stream().mapToInt(ActivityModel::place).toArray());
  }

  private static int place(String label) {
    return label.equals(TRANSITION)
        ? IN_TRANSITION
        : Math.min(
            IN_TRANSITION, Labels.parse(Activity.class, "the model's label", label).ordinal());
  }

  private static InputException unsuitable(Model model, String cause) {
    return new InputException(
        "the model " + model.id() + " " + cause + "; train it again with this release");
  }

  public String id() {
    return id;
  }

  /** The share of each mode in the latest window. */
  double[] shares(MotionSense sense) {
    double[] shares = new double[IN_TRANSITION + 1];
    Activity implied = sense.track().posture();
    boolean flatShank = !sense.onTrunk() && implied == Activity.LYING;
    if (posture != null && sense.upKnown() && !flatShank) {
      posture.add(sense.postureFeatures(), 1, shares);
      keepPhysical(sense, shares);
    } else if (sense.track().isStepping()) {
      shares[WALKING] = 1;
    } else {
      // A level shank may be in bed or on a footstool.
      shares[(sense.upKnown() && !flatShank ? implied : Activity.UNKNOWN).ordinal()] = 1;
    }
    double walking = shares[WALKING];
    boolean withGyro = gait != null && sense.hasGyro();
    Bound kinds = withGyro ? gait : gaitWithoutGyro;
    if (kinds != null && walking > GAIT_WORTH_TELLING) {
      shares[WALKING] = 0;
      boolean raw = kinds.part().takesRawWindow();
      kinds.add(raw ? sense.gaitWindow(withGyro) : sense.gaitFeatures(withGyro), walking, shares);
    }
    return shares;
  }

  private static void keepPhysical(MotionSense sense, double[] shares) {
    if (sense.rhythm().swings() < LEAST_SWINGS_IN_GAIT
        || (sense.onTrunk() && PostureTrack.swingsTooWide(sense.window()))) {
      shares[IN_TRANSITION] += shares[WALKING];
      shares[WALKING] = 0;
    }
    if (sense.track().posture() == Activity.LYING) {
      for (Activity upright : UPRIGHT) {
        double moved = TRUST_IN_TILT * shares[upright.ordinal()];
        shares[upright.ordinal()] -= moved;
        shares[Activity.LYING.ordinal()] += moved;
      }
    }
  }
}

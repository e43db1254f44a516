package org.plumbline.posturography;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.domain.Labels;
import org.plumbline.model.Model;
import org.plumbline.model.Part;

/**
 * What a {@code cop-path} model sees of a trial, and how its answer becomes a path.
 *
 * <p>The inputs are logarithms of the worn sensor's measures, never of a plate's. The model gives
 * the logarithm of a correction to the first of them, taken as a speed. So it serves trials of any
 * length, and a trial livelier than any it was trained on still gets a longer path.
 */
public enum PathInputs {
  WITH_GYROSCOPE(
      Measure.INERTIAL_VELOCITY.whole(),
      Measure.INERTIAL_ACCELERATION.whole(),
      Measure.ISWAY_PATH_RATE.in(Direction.PLANE),
      Measure.GYRO_RMS.whole(),
      Measure.GYRO_RANGE.whole(),
      Measure.GYRO_AREA.whole(),
      Measure.GYRO_VARIATION.whole()),
  ACCELEROMETER_ONLY(
      Measure.ISWAY_PATH_RATE.in(Direction.PLANE),
      Measure.ISWAY_PATH_RATE.in(Direction.ML),
      Measure.ISWAY_PATH_RATE.in(Direction.AP),
      Measure.ISWAY_RMS.in(Direction.ML),
      Measure.ISWAY_RMS.in(Direction.AP));

  /** The column that a prediction is written to. */
  public static final String COLUMN = "predicted_path_cm";

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an unmodifiable list.
  private final List<Descriptor> descriptors;

  PathInputs(Descriptor... descriptors) {
    this.descriptors = List.of(descriptors);
  }

  /** The path that a model predicts, from the first of its parts that the trial has inputs for. */
  public static OptionalDouble predictCm(Model model, Descriptors trial) {
    for (PathInputs inputs : values()) {
      Optional<Part> part = model.part(inputs.partName());
      Optional<double[]> values = inputs.of(trial);
      if (part.isPresent() && values.isPresent()) {
        double[] picked = Part.pick(values.get(), part.get().columnsIn(inputs.names()));
        return OptionalDouble.of(inputs.baseline(trial) * Math.exp(part.get().value(picked)));
      }
    }
    return OptionalDouble.empty();
  }

  /** Refuses a model whose parts or inputs this release does not know. */
  public static void requireUsable(Model model) {
    for (Part part : model.parts()) {
      part.columnsIn(Labels.parse(PathInputs.class, "the model's part", part.name()).names());
    }
  }

  public String partName() {
    return Labels.of(this);
  }

  public List<String> names() {
    return descriptors.stream().map(descriptor -> "log_" + descriptor.column()).toList();
  }

  /** Empty if the trial lacks one of them, or is so flat that one is zero. */
  public Optional<double[]> of(Descriptors trial) {
    double[] logs =
        descriptors.stream().mapToDouble(each -> Math.log(trial.get(each).orElse(0))).toArray();
    return Arrays.stream(logs).allMatch(Double::isFinite) ? Optional.of(logs) : Optional.empty();
  }

  /** What the model's correction multiplies, for a trial that has the inputs. */
  public double baseline(Descriptors trial) {
    return trial.get(descriptors.get(0)).orElseThrow()
        * trial.get(Measure.DURATION.whole()).orElseThrow();
  }
}

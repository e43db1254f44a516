package org.plumbline.training.data;

/**
 * One window or trial to learn from.
 *
 * @param inputs finite values, in single precision as models see them
 * @param window the raw samples behind the inputs, sample after sample; empty if not kept
 * @param label the class; empty in a regression
 * @param target the value to predict in a regression
 * @param augmented a changed copy of a real example: it is trained on and never scored
 */
public record Example(
    String person,
    String recording,
    float[] inputs,
    float[] window,
    String label,
    double target,
    float weight,
    boolean augmented) {

  private static final float[] NONE = new float[0];

  public static Example labelled(String person, String recording, double[] inputs, String label) {
    return new Example(person, recording, narrow(inputs), NONE, label, 0, 1, false);
  }

  public static Example measured(String person, String recording, double[] inputs, double target) {
    return new Example(person, recording, narrow(inputs), NONE, "", target, 1, false);
  }

  public Example withInputs(float[] values) {
    return new Example(person, recording, values, window, label, target, weight, augmented);
  }

  public Example withWindow(float[] samples) {
    return new Example(person, recording, inputs, samples, label, target, weight, augmented);
  }

  public Example withLabel(String name) {
    return new Example(person, recording, inputs, window, name, target, weight, augmented);
  }

  public Example withWeight(double share) {
    return new Example(person, recording, inputs, window, label, target, (float) share, augmented);
  }

  public Example asAugmented() {
    return new Example(person, recording, inputs, window, label, target, weight, true);
  }

  /** The inputs as a model takes them. */
  public double[] x() {
    double[] x = new double[inputs.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = inputs[i];
    }
    return x;
  }

  public static float[] narrow(double[] values) {
    float[] narrow = new float[values.length];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = (float) values[i];
    }
    return narrow;
  }
}

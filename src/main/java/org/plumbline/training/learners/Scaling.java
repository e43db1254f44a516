package org.plumbline.training.learners;

import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.plumbline.model.Predictor;
import org.plumbline.model.Standardized;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** The mean of some values, and the factor that gives them a standard deviation of 1. */
record Scaling(double mean, double gain) {
  /** Less spread than this, relative to the mean, is rounding; blowing it up would make noise. */
  private static final double CONSTANT = 1e-6;

  /** Fits on standardized inputs. In a raw window, all the samples of a channel scale alike. */
  static Predictor around(Dataset data, Function<Dataset, Predictor> method) {
    int columns = data.inputs().size();
    float[] mean = new float[data.width()];
    float[] gain = new float[data.width()];
    for (int column = 0; column < columns; column++) {
      Scaling scaling = of(data.column(column));
      for (int i = column; i < mean.length; i += columns) {
        mean[i] = (float) scaling.mean;
        gain[i] = (float) scaling.gain;
      }
    }
    Dataset scaled = data.with(data.examples().stream().map(e -> scale(e, mean, gain)).toList());
    return new Standardized(mean, gain, method.apply(scaled));
  }

  static Scaling ofTargets(Dataset data) {
    return of(data.examples().stream().mapToDouble(Example::target).toArray());
  }

  private static Scaling of(double[] values) {
    double mean = new Mean().evaluate(values);
    double sd = new StandardDeviation(false).evaluate(values, mean);
    return new Scaling(mean, sd > CONSTANT * Math.max(CONSTANT, Math.abs(mean)) ? 1 / sd : 0);
  }

  double apply(double value) {
    return (value - mean) * gain;
  }

  /** What undoes the gain. */
  double spread() {
    return gain == 0 ? 0 : 1 / gain;
  }

  private static Example scale(Example example, float[] mean, float[] gain) {
    float[] scaled = new float[mean.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = (example.inputs()[i] - mean[i]) * gain[i];
    }
    return example.withInputs(scaled);
  }
}

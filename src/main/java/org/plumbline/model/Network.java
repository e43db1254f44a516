package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.List;

/** Layers in a row. Logistic regression and LDA are networks of one dense layer. */
public record Network(int inputs, List<Layer> layers, int outputs, Link link) implements Predictor {
  public Network {
    layers = List.copyOf(layers);
    int width = inputs;
    Shapes.requireWidth(width, "a network's input");
    for (Layer layer : layers) {
      width = layer.outputs(width);
      Shapes.requireWidth(width, "a layer");
    }
    require(width == outputs, "the last layer does not match the outputs");
  }

  @Override
  public void predict(double[] x, double[] out) {
    float[] values = new float[inputs];
    for (int i = 0; i < inputs; i++) {
      values[i] = (float) x[i];
    }
    for (Layer layer : layers) {
      values = layer.apply(values);
    }
    for (int k = 0; k < outputs; k++) {
      out[k] = values[k];
    }
    link.apply(out);
  }
}

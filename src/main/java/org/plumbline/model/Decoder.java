package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Placement;

/**
 * Reads what {@link Encoder} wrote, and believes no length until the bytes are seen to be there.
 */
final class Decoder {
  private final ByteBuffer bytes;

  private Decoder(byte[] bytes) {
    this.bytes = ByteBuffer.wrap(bytes);
  }

  static Model decode(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    Model model =
        new Model(
            in.text(),
            ModelTask.parse(in.text()),
            Set.copyOf(in.list(() -> in.constant(Placement.class))),
            in.map(in::text),
            in.list(in::part),
            in.text(),
            in.map(in::real));
    require(!in.bytes.hasRemaining(), "there are bytes after the end");
    return model;
  }

  private Part part() {
    return new Part(text(), text(), list(this::text), whole(), list(this::text), predictor());
  }

  /** Scales come in a fixed order and once each, so that no file can nest them without end. */
  private Predictor predictor() {
    String kind = text();
    return kind.equals("logarithmic") ? new Logarithmic(real(), linear(text())) : linear(kind);
  }

  private Predictor linear(String kind) {
    return kind.equals("standardized")
        ? new Standardized(floats(), floats(), unscaled(text()))
        : unscaled(kind);
  }

  private Predictor unscaled(String kind) {
    return switch (kind) {
      case "trees" ->
          new Trees(whole(), ints(), longs(), floats(), floats(), real(), constant(Link.class));
      case "network" -> new Network(whole(), list(this::layer), whole(), constant(Link.class));
      case "neighbours" -> new Neighbours(new Points(rows()), ints(), whole(), whole());
      case "naive_bayes" -> new NaiveBayes(rows(), rows(), floats());
      case "kernel_sum" -> new KernelSum(new Points(rows()), real(), floats(), real());
      case "pairwise_svm" ->
          new PairwiseSvm(new Points(rows()), real(), whole(), ints(), ints(), rows(), floats());
      default -> throw new IllegalArgumentException("a predictor is of an unknown kind");
    };
  }

  private Layer layer() {
    return switch (text()) {
      case "dense" -> dense();
      case "convolution" -> new Layer.Convolution(whole(), whole(), dense());
      case "lstm" -> new Layer.Lstm(whole(), dense());
      case "mean_over_time" -> new Layer.MeanOverTime(whole());
      case "last_step" -> new Layer.LastStep(whole());
      default -> throw new IllegalArgumentException("a layer is of an unknown kind");
    };
  }

  private Layer.Dense dense() {
    return new Layer.Dense(rows(), floats(), constant(Layer.Activation.class));
  }

  private <T> List<T> list(Supplier<T> item) {
    int count = whole();
    require(count >= 0 && count <= Shapes.MAX_WIDTH, "a list has an impossible length");
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.get());
    }
    return items;
  }

  private <T> Map<String, T> map(Supplier<T> value) {
    Map<String, T> map = new TreeMap<>();
    list(() -> Map.entry(text(), value.get())).forEach(e -> map.put(e.getKey(), e.getValue()));
    return map;
  }

  private <E extends Enum<E>> E constant(Class<E> type) {
    return Labels.parse(type, "the word", text());
  }

  private String text() {
    ByteBuffer block = take(whole(), 1);
    require(block.remaining() <= Shapes.MAX_WIDTH, "a text is too long");
    return StandardCharsets.UTF_8.decode(block).toString();
  }

  private int whole() {
    return take(1, Integer.BYTES).getInt();
  }

  private double real() {
    double value = take(1, Double.BYTES).getDouble();
    require(Double.isFinite(value), "a value is not a number");
    return value;
  }

  private int[] ints() {
    var block = take(whole(), Integer.BYTES).asIntBuffer();
    int[] values = new int[block.remaining()];
    block.get(values);
    return values;
  }

  private long[] longs() {
    var block = take(whole(), Long.BYTES).asLongBuffer();
    long[] values = new long[block.remaining()];
    block.get(values);
    return values;
  }

  private float[] floats() {
    var block = take(whole(), Float.BYTES).asFloatBuffer();
    float[] values = new float[block.remaining()];
    block.get(values);
    for (float value : values) {
      require(Float.isFinite(value), "a weight is not a number");
    }
    return values;
  }

  private float[][] rows() {
    return list(this::floats).toArray(float[][]::new);
  }

  private ByteBuffer take(int count, int bytesEach) {
    require(count >= 0 && count <= bytes.remaining() / bytesEach, "a length runs past the end");
    ByteBuffer block = bytes.slice(bytes.position(), count * bytesEach);
    bytes.position(bytes.position() + block.remaining());
    return block;
  }
}

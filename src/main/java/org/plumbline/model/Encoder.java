package org.plumbline.model;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.domain.Labels;

/** Lays a model out as bytes. {@link Decoder} reads the same things in the same order. */
final class Encoder {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  private Encoder() {}

  static byte[] encode(Model model) {
    Encoder out = new Encoder();
    out.text(model.id()).text(model.task().label());
    out.each(model.placements(), out::constant);
    out.each(model.settings().entrySet(), entry -> out.text(entry.getKey()).text(entry.getValue()));
    out.each(model.parts(), out::part);
    out.text(model.credit());
    out.each(model.scores().entrySet(), entry -> out.text(entry.getKey()).real(entry.getValue()));
    return out.bytes.toByteArray();
  }

  static byte[] encode(Part part) {
    Encoder out = new Encoder();
    out.part(part);
    return out.bytes.toByteArray();
  }

  private void part(Part part) {
    text(part.name()).text(part.method()).each(part.inputs(), this::text);
    whole(part.steps()).each(part.labels(), this::text);
    predictor(part.predictor());
  }

  private void predictor(Predictor predictor) {
    if (predictor instanceof Logarithmic p) {
      text("logarithmic").real(p.knee()).predictor(p.inner());
    } else if (predictor instanceof Standardized p) {
      text("standardized").floats(p.mean()).floats(p.gain()).predictor(p.inner());
    } else if (predictor instanceof Trees p) {
      text("trees").whole(p.inputs()).ints(p.roots()).longs(p.nodes()).floats(p.leaves());
      floats(p.base()).real(p.scale()).constant(p.link());
    } else if (predictor instanceof Network p) {
      text("network").whole(p.inputs()).each(p.layers(), this::layer);
      whole(p.outputs()).constant(p.link());
    } else if (predictor instanceof Neighbours p) {
      text("neighbours").rows(p.points().columns()).ints(p.classes());
      whole(p.outputs()).whole(p.k());
    } else if (predictor instanceof NaiveBayes p) {
      text("naive_bayes").rows(p.means()).rows(p.precisions()).floats(p.offsets());
    } else if (predictor instanceof KernelSum p) {
      text("kernel_sum").rows(p.points().columns()).real(p.gamma());
      floats(p.weights()).real(p.offset());
    } else if (predictor instanceof PairwiseSvm p) {
      text("pairwise_svm").rows(p.points().columns()).real(p.gamma()).whole(p.outputs());
      ints(p.classes()).ints(p.counts()).rows(p.weights()).floats(p.offsets());
    }
  }

  private void layer(Layer layer) {
    if (layer instanceof Layer.Dense l) {
      text("dense").dense(l);
    } else if (layer instanceof Layer.Convolution l) {
      text("convolution").whole(l.channels()).whole(l.stride()).dense(l.filters());
    } else if (layer instanceof Layer.Lstm l) {
      text("lstm").whole(l.channels()).dense(l.gates());
    } else if (layer instanceof Layer.MeanOverTime l) {
      text("mean_over_time").whole(l.channels());
    } else if (layer instanceof Layer.LastStep l) {
      text("last_step").whole(l.channels());
    }
  }

  private void dense(Layer.Dense dense) {
    rows(dense.weights()).floats(dense.bias()).constant(dense.activation());
  }

  private <T> Encoder each(Collection<T> items, Consumer<T> write) {
    whole(items.size());
    items.forEach(write);
    return this;
  }

  private Encoder constant(Enum<?> constant) {
    return text(Labels.of(constant));
  }

  private Encoder text(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    return whole(utf8.length).put(utf8.length, block -> block.put(utf8));
  }

  private Encoder whole(int value) {
    return put(Integer.BYTES, block -> block.putInt(value));
  }

  private Encoder real(double value) {
    return put(Double.BYTES, block -> block.putDouble(value));
  }

  private Encoder ints(int[] values) {
    return whole(values.length)
        .put(values.length * Integer.BYTES, block -> block.asIntBuffer().put(values));
  }

  private Encoder longs(long[] values) {
    return whole(values.length)
        .put(values.length * Long.BYTES, block -> block.asLongBuffer().put(values));
  }

  private Encoder floats(float[] values) {
    return whole(values.length)
        .put(values.length * Float.BYTES, block -> block.asFloatBuffer().put(values));
  }

  private Encoder rows(float[][] rows) {
    return each(List.of(rows), this::floats);
  }

  private Encoder put(int size, Consumer<ByteBuffer> fill) {
    ByteBuffer block = ByteBuffer.allocate(size);
    fill.accept(block);
    bytes.writeBytes(block.array());
    return this;
  }
}

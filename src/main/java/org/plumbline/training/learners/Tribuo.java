package org.plumbline.training.learners;

import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.plumbline.training.data.Example;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** Examples in Tribuo's form. It numbers features by name, so their names here sort by position. */
final class Tribuo {
  /** Held because the logging system forgets the level of a logger that nobody refers to. */
  private static final Logger LOG = Logger.getLogger("org.tribuo");

  static {
    LOG.setLevel(Level.SEVERE);
  }

  private Tribuo() {}

  static String[] names(int count) {
    return IntStream.range(0, count).mapToObj(i -> "x" + (100_000 + i)).toArray(String[]::new);
  }

  static MutableDataset<Label> classes(List<Example> examples, Function<Example, double[]> values) {
    MutableDataset<Label> data = empty(new LabelFactory());
    String[] names = names(values.apply(examples.get(0)).length);
    for (Example example : examples) {
      var row = new ArrayExample<>(new Label(example.label()), names, values.apply(example));
      row.setWeight(example.weight());
      data.add(row);
    }
    return data;
  }

  static MutableDataset<Regressor> values(List<double[]> inputs, List<double[]> targets) {
    MutableDataset<Regressor> data = empty(new RegressionFactory());
    String[] names = names(inputs.get(0).length);
    String[] outputs = names(targets.get(0).length);
    for (int i = 0; i < inputs.size(); i++) {
      data.add(new ArrayExample<>(new Regressor(outputs, targets.get(i)), names, inputs.get(i)));
    }
    return data;
  }

  private static <T extends Output<T>> MutableDataset<T> empty(OutputFactory<T> factory) {
    return new MutableDataset<>(new SimpleDataSourceProvenance("examples", factory), factory);
  }
}

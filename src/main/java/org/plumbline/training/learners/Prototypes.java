package org.plumbline.training.learners;

import java.util.List;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.MersenneTwister;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Part;
import org.plumbline.model.Points;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.data.Example;

/** The models that name the nearest stored points: k-NN, and Commons Math's k-means. */
final class Prototypes {
  private static final int ITERATIONS = 50;

  private Prototypes() {}

  static Neighbours neighbours(Dataset data, int k) {
    int[] classes = data.examples().stream().mapToInt(data::classOf).toArray();
    return new Neighbours(
        points(data.examples()), classes, data.outputs(), Math.min(k, data.size()));
  }

  static Neighbours kMeans(Dataset data) {
    List<CentroidCluster<Member>> clusters = cluster(data);
    float[][] centres = new float[clusters.size()][];
    int[] classes = new int[clusters.size()];
    for (int c = 0; c < classes.length; c++) {
      centres[c] = Example.narrow(clusters.get(c).getCenter().getPoint());
      double[] votes = new double[data.outputs()];
      clusters
          .get(c)
          .getPoints()
          .forEach(m -> votes[data.classOf(m.example)] += m.example.weight());
      classes[c] = Part.best(votes);
    }
    return new Neighbours(Points.ofRows(centres), classes, data.outputs(), 1);
  }

  static List<CentroidCluster<Member>> cluster(Dataset data) {
    List<Member> members = data.examples().stream().map(e -> new Member(e, e.x())).toList();
    int k = Math.min(data.outputs(), data.size());
    return new KMeansPlusPlusClusterer<Member>(
            k, ITERATIONS, new EuclideanDistance(), new MersenneTwister(Learner.SEED))
        .cluster(members);
  }

  static Points points(List<Example> examples) {
    return Points.ofRows(examples.stream().map(Example::inputs).toArray(float[][]::new));
  }

  /** An example as the clusterer sees it. */
  record Member(Example example, double[] x) implements Clusterable {
    @Override
    public double[] getPoint() {
      return x;
    }
  }
}

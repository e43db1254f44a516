package org.plumbline.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.plumbline.cohort.Comparison;
import org.plumbline.cohort.Pairing;
import org.plumbline.cohort.Words;
import org.plumbline.report.chart.Plot.Axis;
import org.plumbline.stats.Agreement;
import org.plumbline.stats.Summary;

/** The figures that show many people at once. */
public final class CohortCharts {
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private CohortCharts() {}

  /** One box: a value for each person. */
  public record Sample(String label, double[] values) {}

  /** Tukey's boxes over every person's point. */
  public static Svg boxes(String title, String xTitle, String measure, List<Sample> samples) {
    Plot plot =
        Plot.of(
            title,
            new Axis(Scale.categories(samples.stream().map(Sample::label).toList()), xTitle),
            new Axis(
                Scale.covering(samples.stream().flatMapToDouble(s -> Arrays.stream(s.values))),
                measure));
    for (int i = 0; i < samples.size(); i++) {
      box(plot, i + 0.5, samples.get(i).values, Svg.colour(i));
    }
    return plot.svg;
  }

  private static void box(Plot plot, double centre, double[] values, String colour) {
    for (int i = 0; i < values.length; i++) {
      // Multiples of the golden ratio spread evenly, and the same way each time.
      double offset = 0.36 * ((i * GOLDEN_RATIO + 0.5) % 1 - 0.5);
      plot.dot(centre + offset, values[i], values.length > 40 ? 1.7 : 2.5, Svg.fill(colour, 0.55));
    }
    if (values.length < 3) {
      return;
    }
    Summary all = Summary.of(values);
    double low = all.lowerQuartile();
    double high = all.upperQuartile();
    double reach = 1.5 * (high - low);
    var inside =
        Arrays.stream(values)
            .filter(v -> v >= low - reach && v <= high + reach)
            .summaryStatistics();
    String outline = Svg.stroke(Svg.INK, 1);
    plot.box(centre - 0.25, low, centre + 0.25, high, Svg.fill(colour, 0.12));
    plot.box(centre - 0.25, low, centre + 0.25, high, outline);
    plot.line(centre - 0.25, all.median(), centre + 0.25, all.median(), Svg.stroke(Svg.INK, 2));
    plot.line(centre, high, centre, Math.max(high, inside.getMax()), outline);
    plot.line(centre, low, centre, Math.min(low, inside.getMin()), outline);
  }

  /** A line for each person from the first level to the second, and one for the means. */
  public static Svg pairedLines(String title, String xTitle, String measure, Comparison pairs) {
    List<Comparison.Member> people = pairs.members();
    Plot plot =
        Plot.of(
            title,
            new Axis(Scale.categories(List.of(pairs.first(), pairs.second())), xTitle),
            new Axis(
                Scale.covering(
                    people.stream()
                        .flatMapToDouble(
                            one -> DoubleStream.of(one.firstMean(), one.secondMean()))),
                measure));
    String opacity = " stroke-opacity=\"" + (people.size() > 40 ? 0.3 : 0.6) + "\"";
    for (Comparison.Member one : people) {
      String style =
          one.outlier() ? Svg.dashed(Svg.colour(1)) : Svg.stroke(Svg.MUTED, 0.8) + opacity;
      plot.line(0.5, one.firstMean(), 1.5, one.secondMean(), style);
    }
    double first = pairs.difference(false).first().mean();
    double second = pairs.difference(false).second().mean();
    plot.line(0.5, first, 1.5, second, Svg.stroke(Svg.INK, 2.4));
    plot.dot(0.5, first, 3.5, Svg.fill(Svg.INK, 1));
    plot.dot(1.5, second, 3.5, Svg.fill(Svg.INK, 1));
    return plot.svg;
  }

  /** Differences against means, with the bias and the limits of agreement. */
  public static Svg blandAltman(String title, String xTitle, Pairing pairing) {
    Agreement agreement = pairing.agreement(false);
    double low = agreement.limits().low();
    double high = agreement.limits().high();
    DoubleStream differences = pairing.pairs().stream().mapToDouble(Pairing.Pair::difference);
    Plot plot =
        Plot.of(
            title,
            new Axis(
                Scale.covering(pairing.pairs().stream().mapToDouble(Pairing.Pair::mean)), xTitle),
            new Axis(
                Scale.covering(
                    DoubleStream.concat(
                        differences, DoubleStream.of(0, low, high + (high - low) / 10))),
                pairing.method() + " − " + pairing.reference()));
    if (Double.isFinite(low)) {
      plot.level(agreement.bias(), Svg.stroke(Svg.INK, 1.2));
      plot.annotate(agreement.bias(), "bias " + Words.number(agreement.bias()));
      for (double limit : new double[] {low, high}) {
        plot.level(limit, Svg.dashed(Svg.INK));
        plot.annotate(limit, Words.number(limit));
      }
    }
    for (Pairing.Pair pair : pairing.flagged(false)) {
      plot.dot(pair.mean(), pair.difference(), 2.3, Svg.fill(Svg.colour(0), 0.6));
    }
    for (Pairing.Pair pair : pairing.flagged(true)) {
      plot.dot(pair.mean(), pair.difference(), 2.6, Svg.stroke(Svg.colour(1), 1.2));
    }
    return plot.svg;
  }
}

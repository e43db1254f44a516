package org.plumbline.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.plumbline.cohort.Words;
import org.plumbline.report.chart.CohortCharts.Sample;
import org.plumbline.report.chart.Plot.Axis;
import org.plumbline.signal.Spectrum;
import org.plumbline.stats.PredictionEllipse;

/** The figures that show one person's trials. */
public final class PersonCharts {
  private static final int ELLIPSE_POINTS = 73;
  private static final double HIGHEST_HZ = 5;
  private static final int DECADES = 6;

  private PersonCharts() {}

  /** A spectrum and the condition that it is of. */
  public record Curve(String label, Spectrum spectrum) {}

  /** A centred path seen from above, with its 95% ellipse, on axes that hold ± {@code reachCm}. */
  public static Svg stabilogram(
      String title, int series, double[] ap, double[] ml, double reachCm) {
    Scale scale = Scale.covering(DoubleStream.of(-reachCm, reachCm));
    Plot plot =
        Plot.square(
            title, new Axis(scale, "ML (cm), right +"), new Axis(scale, "AP (cm), forward +"));
    plot.line(0, scale.low(), 0, scale.high(), Svg.stroke(Svg.FAINT, 0.6));
    plot.curve(ml, ap, Svg.stroke(Svg.colour(series), 0.55));
    double[][] ellipse = ellipse(ap, ml);
    plot.curve(ellipse[0], ellipse[1], Svg.stroke(Svg.INK, 1));
    return plot.svg;
  }

  /** How far from the centre a path or its ellipse goes along either axis. */
  public static double reachCm(double[] ap, double[] ml) {
    double[][] ellipse = ellipse(ap, ml);
    return Arrays.stream(new double[][] {ap, ml, ellipse[0], ellipse[1]})
        .flatMapToDouble(Arrays::stream)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  /** ML and AP of a circle, stretched by the covariance's Cholesky factor. */
  private static double[][] ellipse(double[] ap, double[] ml) {
    double radius = Math.sqrt(PredictionEllipse.scale(ap.length));
    double sdMl = Math.sqrt(StatUtils.variance(ml));
    double shear = sdMl > 0 ? new Covariance().covariance(ap, ml) / sdMl : 0;
    double rest = Math.sqrt(Math.max(0, StatUtils.variance(ap) - shear * shear));
    double[][] points = new double[2][ELLIPSE_POINTS];
    for (int i = 0; i < ELLIPSE_POINTS; i++) {
      double angle = 2 * Math.PI * i / (ELLIPSE_POINTS - 1);
      points[0][i] = radius * sdMl * Math.cos(angle);
      points[1][i] = radius * (shear * Math.cos(angle) + rest * Math.sin(angle));
    }
    return points;
  }

  /** Power up to 5 Hz, over the six decades below {@code highest}. */
  public static Svg spectra(String title, List<Curve> curves, double highest) {
    int top = highest > 0 ? (int) Math.ceil(Math.log10(highest)) : 0;
    Scale hertz = Scale.covering(DoubleStream.of(0, 0.95 * HIGHEST_HZ));
    Plot plot =
        Plot.wide(
            title,
            new Axis(hertz, "Frequency (Hz)"),
            new Axis(Scale.decades(top - DECADES, top), "Power density (cm²/Hz)"),
            curves.stream().map(Curve::label).toList());
    for (int i = 0; i < curves.size(); i++) {
      Spectrum spectrum = curves.get(i).spectrum;
      int[] bins =
          IntStream.rangeClosed(1, (int) Math.round(HIGHEST_HZ / spectrum.stepHz())).toArray();
      plot.curve(
          Arrays.stream(bins).mapToDouble(bin -> bin * spectrum.stepHz()).toArray(),
          Arrays.stream(bins)
              .mapToDouble(bin -> Math.max(top - DECADES, Math.log10(spectrum.density()[bin])))
              .toArray(),
          Svg.stroke(Svg.colour(i), 1.3));
    }
    return plot.svg;
  }

  /** Each occasion's trials and their mean, over a band of the first mean ± the MDC. */
  public static Svg change(
      String title, String xTitle, String measure, List<Sample> occasions, double mdc) {
    double[] means = occasions.stream().mapToDouble(o -> StatUtils.mean(o.values())).toArray();
    double low = means[0] - mdc;
    double high = means[0] + mdc;
    boolean positive = occasions.stream().allMatch(o -> StatUtils.min(o.values()) >= 0);
    double floor = positive ? Math.max(0, low) : low;
    DoubleStream values = occasions.stream().flatMapToDouble(o -> Arrays.stream(o.values()));
    Plot plot =
        Plot.of(
            title,
            new Axis(Scale.categories(occasions.stream().map(Sample::label).toList()), xTitle),
            new Axis(
                Scale.covering(DoubleStream.concat(values, DoubleStream.of(floor, high + mdc / 6))),
                measure));
    if (Double.isFinite(mdc)) {
      plot.box(0, floor, means.length, high, Svg.fill(Svg.colour(0), 0.1));
      plot.annotate(high, "MDC ± " + Words.number(mdc));
    }
    plot.level(means[0], Svg.dashed(Svg.MUTED));
    double[] places = IntStream.range(0, means.length).mapToDouble(i -> i + 0.5).toArray();
    plot.curve(places, means, Svg.stroke(Svg.colour(0), 1.6));
    for (int i = 0; i < means.length; i++) {
      for (double value : occasions.get(i).values()) {
        plot.dot(places[i], value, 2, Svg.fill(Svg.MUTED, 0.6));
      }
      boolean beyond = Math.abs(means[i] - means[0]) > mdc;
      plot.dot(places[i], means[i], beyond ? 5 : 3.5, Svg.fill(Svg.colour(beyond ? 1 : 0), 1));
    }
    return plot.svg;
  }
}

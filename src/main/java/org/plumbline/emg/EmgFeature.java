package org.plumbline.emg;

/** The 15 time-domain features of one channel's window, as Rao et al. list them. */
public enum EmgFeature {
  /** Enhanced mean absolute value. */
  EMAV,
  /** Enhanced waveform length, as a mean. */
  EWL,
  /** Average amplitude change. */
  AAC,
  /** Difference absolute standard deviation value. */
  DASDV,
  /** Maximum fractal length. */
  MFL,
  /** Root mean square. */
  RMS,
  /** Simple square integral. */
  SSI,
  /** Variance about zero. */
  VAR,
  /** Log detector. */
  LD,
  /** Zero crossings. */
  ZC,
  /** Slope sign changes. */
  SSC,
  /** Willison amplitude. */
  WA,
  /** Myopulse rate. */
  MYOP,
  /** Modified mean absolute value, with half weight outside the middle half. */
  MMAV1,
  /** Modified mean absolute value, with a weight that falls to zero at both ends. */
  MMAV2;

  /** What ZC, SSC, WA and MYOP ignore as noise. */
  static final double THRESHOLD_MV = 0.01;

  /** Stands in for zero under a logarithm; far below what any amplifier resolves. */
  private static final double FLOOR = 1e-12;

  /** The feature of at least three filtered samples, in mV. */
  public double of(double[] x) {
    int n = x.length;
    return switch (this) {
      case EMAV -> enhanced(x, 0) / n;
      case EWL -> enhanced(x, 1) / (n - 1);
      case AAC -> stepLength(x) / n;
      case DASDV -> Math.sqrt(squaredSteps(x) / (n - 1));
      case MFL -> Math.log10(Math.max(FLOOR, Math.sqrt(squaredSteps(x))));
      case RMS -> Math.sqrt(squares(x, 0) / n);
      case SSI -> squares(x, 0);
      case VAR -> squares(x, 0) / (n - 1);
      case LD -> logDetector(x);
      case ZC, SSC, WA -> count(x);
      case MYOP -> (double) count(x) / n;
      case MMAV1, MMAV2 -> weighted(x) / n;
    };
  }

  /**
   * The feature as a model takes it. Amplitudes span decades and their spread grows with their
   * size, so they go in as logarithms.
   */
  double asInput(double[] x) {
    return isAmplitude() ? Math.log(Math.max(FLOOR, of(x))) : of(x);
  }

  boolean isAmplitude() {
    return switch (this) {
      case MFL, ZC, SSC, WA, MYOP -> false;
      default -> true;
    };
  }

  static double squares(double[] x, int from) {
    double sum = 0;
    for (int i = from; i < x.length; i++) {
      sum += x[i] * x[i];
    }
    return sum;
  }

  /** Σ|v|^p over samples (lag 0) or steps (lag 1); p is 0.75 from 0.2 N to 0.8 N, else 0.5. */
  private static double enhanced(double[] x, int lag) {
    double sum = 0;
    for (int i = lag; i < x.length; i++) {
      double root = Math.sqrt(Math.abs(lag == 0 ? x[i] : x[i] - x[i - 1]));
      boolean middle = 5 * (i + 1) >= x.length && 5 * (i + 1) <= 4 * x.length;
      sum += middle ? root * Math.sqrt(root) : root;
    }
    return sum;
  }

  private static double stepLength(double[] x) {
    double sum = 0;
    for (int i = 1; i < x.length; i++) {
      sum += Math.abs(x[i] - x[i - 1]);
    }
    return sum;
  }

  private static double squaredSteps(double[] x) {
    double sum = 0;
    for (int i = 1; i < x.length; i++) {
      sum += (x[i] - x[i - 1]) * (x[i] - x[i - 1]);
    }
    return sum;
  }

  private static double logDetector(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += Math.log(Math.max(FLOOR, Math.abs(value)));
    }
    return Math.exp(sum / x.length);
  }

  private int count(double[] x) {
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      double in = i > 0 ? x[i] - x[i - 1] : 0;
      double out = i + 1 < x.length ? x[i + 1] - x[i] : 0;
      boolean steep = Math.abs(in) >= THRESHOLD_MV;
      boolean counts =
          switch (this) {
            case ZC -> steep && x[i] * x[i - 1] < 0;
            case SSC -> in * out < 0 && (steep || Math.abs(out) >= THRESHOLD_MV);
            case WA -> steep;
            default -> Math.abs(x[i]) >= THRESHOLD_MV;
          };
      count += counts ? 1 : 0;
    }
    return count;
  }

  private double weighted(double[] x) {
    int n = x.length;
    double sum = 0;
    for (int i = 1; i <= n; i++) {
      double ramp = 4.0 * Math.min(i, n - i) / n;
      double outside = this == MMAV1 ? 0.5 : ramp;
      sum += (ramp >= 1 ? 1 : outside) * Math.abs(x[i - 1]);
    }
    return sum;
  }
}

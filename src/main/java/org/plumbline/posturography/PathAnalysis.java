package org.plumbline.posturography;

import static org.plumbline.posturography.Family.DIFFUSION;
import static org.plumbline.posturography.Family.MOTION;
import static org.plumbline.posturography.Family.POSITION;
import static org.plumbline.posturography.Family.SANTOS;
import static org.plumbline.posturography.Family.SPECTRUM;

/** Everything that is read from a path in centimetres, be it measured or estimated. */
final class PathAnalysis {
  /** The rate that Quijoux's descriptors are defined at. */
  static final double RATE_HZ = 25;

  private PathAnalysis() {}

  static void omit(String reason, Descriptors out) {
    out.omit(reason, SANTOS, POSITION, MOTION, SPECTRUM, DIFFUSION);
  }

  /** Describes a path, and returns it as Quijoux's descriptors saw it: centred, at 25 Hz. */
  static Trace describe(Trace raw, TrialSettings settings, Descriptors out) {
    SantosMeasures.describe(raw, out);
    Trace even = raw.map(axis -> axis.lowPassed(4, settings.lowPassHz()).at(RATE_HZ));
    Trace centred = even.map(Series::centred);
    for (Direction direction : Trace.AXES) {
      out.put(Measure.MEAN_VALUE, direction, even.axis(direction).mean());
    }
    PositionMeasures.describe(centred, out);
    MotionMeasures.describe(centred, out);
    if (!SwayBand.fits(centred.ap())) {
      out.omit(TrialAnalysis.TOO_SHORT_FOR_SPECTRA, SPECTRUM, DIFFUSION);
    } else if (Math.round(raw.ap().rateHz()) < 2 * SwayBand.HIGH_HZ) {
      out.omit("too slow for spectra and diffusion, which need 10 Hz", SPECTRUM, DIFFUSION);
    } else {
      for (Direction direction : Trace.AXES) {
        SwayBand.of(centred.axis(direction)).describe(direction, out);
        DiffusionMeasures.describe(centred.axis(direction), direction, out);
      }
    }
    return centred;
  }
}

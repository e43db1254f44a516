package org.plumbline.emg;

import org.plumbline.signal.FilterDesign;
import org.plumbline.signal.IirFilter;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/**
 * One channel's filters, after Rao et al.: 20 to 450 Hz, a 30 Hz cut against the heartbeat, and
 * mains notches. Both 50 and 60 Hz are notched, which costs under 2 Hz of band and needs no
 * setting.
 */
final class EmgFilter implements Stateful {
  static final double LOW_HZ = 20;

  private static final double HIGH_HZ = 450;
  private static final double HEARTBEAT_HZ = 30;
  private static final double NOTCH_QUALITY = 30;
  private static final int ORDER = 3;

  /** Far below any signal. It keeps a flat channel's filters out of the slow subnormal numbers. */
  private static final double DITHER_MV = 1e-15;

  private final IirFilter band;
  private final IirFilter notches;
  private double dither = DITHER_MV;
  private double withMainsMv;

  EmgFilter(double rateHz) {
    band =
        new IirFilter(
            FilterDesign.bandPass(ORDER, LOW_HZ, highHz(rateHz), rateHz)
                .then(FilterDesign.highPass(ORDER, HEARTBEAT_HZ, rateHz)));
    notches =
        new IirFilter(
            FilterDesign.notch(50, NOTCH_QUALITY, rateHz)
                .then(FilterDesign.notch(60, NOTCH_QUALITY, rateHz)));
  }

  /** The upper edge of the band, which slow devices cannot carry in full. */
  static double highHz(double rateHz) {
    return Math.min(HIGH_HZ, 0.45 * rateHz);
  }

  /** Starts from an electrode's offset, which would otherwise ring as a burst of effort. */
  void settleAt(double rawMv) {
    band.settleAt(rawMv);
    notches.settleAt(0);
  }

  double apply(double rawMv) {
    dither = -dither;
    withMainsMv = band.apply(rawMv + dither) + dither;
    return notches.apply(withMainsMv);
  }

  /** The latest sample before the notches. */
  double withMainsMv() {
    return withMainsMv;
  }

  @Override
  public void persist(StateIo io) {
    band.persist(io);
    notches.persist(io);
    dither = io.keep(dither);
  }
}

package org.plumbline.emg;

import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Evidence;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Judges one channel's contact, a second at a time. */
final class Electrode implements Stateful {
  /** What a second of signal looked like. */
  enum Condition {
    GOOD,
    FLAT,
    CLIPPED,
    MAINS
  }

  /** An amplifier's own noise is wider than this. */
  private static final double FLAT_RANGE_MV = 0.0005;

  /** A narrower signal that sits on its extremes is coarse, not clipped. */
  private static final double CLIPPED_RANGE_MV = 0.2;

  private static final double CLIPPED_SHARE = 0.05;
  private static final double MAINS_SHARE = 0.9;

  /** Hum below this is most of a resting muscle's signal, and does no harm. */
  private static final double MAINS_RMS_MV = 0.05;

  private static final int SECONDS_TO_CONFIRM = 3;

  private int samples;
  private double lowestMv;
  private double highestMv;
  private int atLowest;
  private int atHighest;
  private double previousMv;
  private int unchanged;
  private boolean pinned;
  private double powerWithMains;
  private double power;
  private Condition condition = Condition.GOOD;
  private Condition confirmed = Condition.GOOD;
  private double measured;
  private int contrarySeconds;

  void accept(double rawMv, double withMainsMv, double filteredMv) {
    if (samples == 0 || rawMv < lowestMv) {
      lowestMv = rawMv;
      atLowest = 0;
    }
    if (samples == 0 || rawMv > highestMv) {
      highestMv = rawMv;
      atHighest = 0;
    }
    atLowest += rawMv == lowestMv ? 1 : 0;
    atHighest += rawMv == highestMv ? 1 : 0;
    unchanged = rawMv == previousMv ? Math.min(unchanged + 1, 1 << 20) : 0;
    pinned |= unchanged >= 2;
    previousMv = rawMv;
    powerWithMains += withMainsMv * withMainsMv;
    power += filteredMv * filteredMv;
    samples++;
  }

  /** How many samples in a row have equalled the one before. */
  int unchanged() {
    return unchanged;
  }

  /** Judges the samples since the last call. */
  void endSecond() {
    double rangeMv = highestMv - lowestMv;
    double clippedShare = (double) (atLowest + atHighest) / samples;
    double mains = powerWithMains - power;
    if (rangeMv < FLAT_RANGE_MV) {
      judge(Condition.FLAT, rangeMv);
    } else if (pinned && rangeMv > CLIPPED_RANGE_MV && clippedShare > CLIPPED_SHARE) {
      judge(Condition.CLIPPED, clippedShare);
    } else if (mains > MAINS_SHARE * powerWithMains && Math.sqrt(mains / samples) > MAINS_RMS_MV) {
      judge(Condition.MAINS, mains / powerWithMains);
    } else {
      judge(Condition.GOOD, 0);
    }
    samples = 0;
    pinned = false;
    powerWithMains = 0;
    power = 0;
  }

  private void judge(Condition now, double value) {
    condition = now;
    boolean contrary = (now == Condition.GOOD) != (confirmed == Condition.GOOD);
    contrarySeconds = contrary ? contrarySeconds + 1 : 0;
    if (!contrary || contrarySeconds >= SECONDS_TO_CONFIRM) {
      confirmed = now;
      measured = value;
      contrarySeconds = 0;
    }
  }

  /** Whether the last second's amplitude is the muscle's. The notches take hum out, so it is. */
  boolean measurable() {
    return condition == Condition.GOOD || condition == Condition.MAINS;
  }

  /** What has been wrong for three seconds, until all has been well for three. */
  @Nullable Evidence fault(String channel) {
    String name = "EMG electrode " + channel;
    return switch (confirmed) {
      case GOOD -> null;
      case FLAT ->
          Evidence.of(
              "emg_flat", name + " is flat: check its lead", "range_mv", measured, FLAT_RANGE_MV);
      case CLIPPED ->
          Evidence.of(
              "emg_clipped",
              name + " is clipped: lower the gain or refit it",
              "clipped_share",
              measured,
              CLIPPED_SHARE);
      case MAINS ->
          Evidence.of(
              "emg_mains",
              name + " is swamped by mains hum: check its contact with the skin",
              "mains_share",
              measured,
              MAINS_SHARE);
    };
  }

  @Override
  public void persist(StateIo io) {
    samples = io.keep(samples);
    lowestMv = io.keep(lowestMv);
    highestMv = io.keep(highestMv);
    atLowest = io.keep(atLowest);
    atHighest = io.keep(atHighest);
    previousMv = io.keep(previousMv);
    unchanged = io.keep(unchanged);
    pinned = io.keep(pinned);
    powerWithMains = io.keep(powerWithMains);
    power = io.keep(power);
    condition = io.keep(condition);
    confirmed = io.keep(confirmed);
    measured = io.keep(measured);
    contrarySeconds = io.keep(contrarySeconds);
  }
}

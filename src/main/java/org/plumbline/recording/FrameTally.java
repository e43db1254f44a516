package org.plumbline.recording;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Labels;
import org.plumbline.recording.Signal.Modality;

/** Counts what one device sends, in constant memory. */
final class FrameTally {
  private static final int KEPT_STEPS = 20_000;
  private static final double GAP_US = 1e6;

  private final Set<Modality> signals = EnumSet.noneOf(Modality.class);
  private final double[] stepsUs = new double[KEPT_STEPS];
  private final double[] accSum = new double[3];
  private List<String> channels = List.of();
  private long samples;
  private long firstUs;
  private long lastUs;

  void add(Frame frame) {
    for (long timeUs : frame.timesUs()) {
      if (samples == 0) {
        firstUs = timeUs;
      } else if (samples <= KEPT_STEPS) {
        stepsUs[(int) samples - 1] = (double) (timeUs - lastUs);
      }
      lastUs = timeUs;
      samples++;
    }
    for (int i = 0; i < frame.accMs2().length; i++) {
      accSum[i % 3] += frame.accMs2()[i];
    }
    channels = frame.emgChannels();
    signals.add(
        frame.hasAcc()
            ? Modality.ACC
            : frame.hasEmg() ? Modality.EMG : frame.hasCop() ? Modality.COP : Modality.SWAY);
    if (frame.hasGyro()) {
      signals.add(Modality.GYRO);
    }
  }

  Inspection.DeviceRead read() {
    return new Inspection.DeviceRead(
        signals.stream().map(Labels::of).toList(),
        samples,
        rounded(rateHz(), 1e3),
        (lastUs - firstUs) / 1e6,
        channels);
  }

  @Nullable List<Double> meanAccMs2() {
    return signals.contains(Modality.ACC)
        ? Arrays.stream(accSum).mapToObj(sum -> rounded(sum / samples, 1e4)).toList()
        : null;
  }

  /** The sensor's own rate, which lost samples do not lower; the mean if samples come in bursts. */
  private double rateHz() {
    double[] steps = Arrays.copyOf(stepsUs, (int) Math.max(0, Math.min(KEPT_STEPS, samples - 1)));
    double median = Values.median(steps);
    double usual =
        Arrays.stream(steps)
            .filter(step -> step > 0.4 * median && step < 1.6 * median)
            .average()
            .orElse(0);
    double mean =
        Arrays.stream(steps).filter(step -> step <= Math.max(GAP_US, median)).average().orElse(0);
    return usual == 0 ? 0 : 1e6 / (mean > 0.97 * usual && mean < 1.45 * usual ? usual : mean);
  }

  private static double rounded(double value, double scale) {
    return Math.round(value * scale) / scale;
  }
}

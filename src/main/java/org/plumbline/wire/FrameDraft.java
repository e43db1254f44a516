package org.plumbline.wire;

import static org.plumbline.domain.Reject.Reason.MALFORMED;
import static org.plumbline.domain.Reject.Reason.NOT_FINITE;
import static org.plumbline.domain.Reject.Reason.OVER_LIMIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;

/** The fields of a frame as either format gave them, and the rules that both must meet. */
final class FrameDraft {
  static final float[] NO_VALUES = new float[0];

  private final String key;
  private final float[][] signals = new float[Signal.ALL.size()][];

  String device = "";
  boolean hasStart;
  double t0Ms;
  double rateHz;
  double[] dtMs = Timing.NO_OFFSETS;
  final List<String> emgChannels = new ArrayList<>(0);

  /** The length of each EMG sample where the format shows it, else 0. */
  int emgWidth;

  boolean end;

  FrameDraft(String key) {
    this.key = key;
    Arrays.fill(signals, NO_VALUES);
  }

  float[] get(Signal signal) {
    return signals[signal.ordinal()];
  }

  void set(Signal signal, float[] values) {
    signals[signal.ordinal()] = values;
  }

  WireException refuse(Reject.Reason reason, String detail) {
    return new WireException(reason, key.isEmpty() ? device : key, detail);
  }

  Frame build() throws WireException {
    String id = id();
    int count = sampleCount();
    if (count == 0) {
      if (!end) {
        throw refuse(MALFORMED, "no samples; give acc_ms2 or another signal, or \"end\": true");
      }
      return Frame.of(id, new long[0]).withEnd(true);
    }
    return new Frame(
        id,
        timesUs(count),
        either(Signal.ACC_MS2, Signal.ACC_G),
        either(Signal.GYRO_RADS, Signal.GYRO_DPS),
        channels(count),
        checked(Signal.EMG_MV),
        checked(Signal.COP_CM),
        checked(Signal.SWAY_CM),
        end);
  }

  private String id() throws WireException {
    String id = key.isEmpty() ? device : key;
    if (id.isBlank()) {
      throw refuse(MALFORMED, "no device id; give it as the key or as \"device\"");
    }
    requireName("the device id", id);
    if (!device.isEmpty() && !device.equals(id)) {
      throw refuse(MALFORMED, "the key is not the frame's device, '" + device + "'");
    }
    return id;
  }

  private void requireName(String what, String name) throws WireException {
    if (name.length() > Frames.MAX_ID_CHARS) {
      throw refuse(OVER_LIMIT, what + " is longer than " + Frames.MAX_ID_CHARS + " characters");
    }
    // Half a surrogate pair would turn into another id on its way through UTF-8.
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
        throw refuse(MALFORMED, what + " is not valid Unicode");
      }
    }
  }

  private int sampleCount() throws WireException {
    int count = dtMs.length;
    for (Signal signal : Signal.ALL) {
      int length = get(signal).length;
      if (length == 0) {
        continue;
      }
      int width = signal == Signal.EMG_MV ? emgChannelCount(count) : signal.width;
      if (length % width != 0) {
        throw refuse(MALFORMED, signal.label + " needs " + width + " values a sample");
      }
      if (count != 0 && length / width != count) {
        throw refuse(
            MALFORMED, signal.label + " has " + length / width + " samples, the rest " + count);
      }
      count = length / width;
    }
    if (count > Frames.MAX_SAMPLES) {
      throw refuse(OVER_LIMIT, count + " samples; send at most " + Frames.MAX_SAMPLES + " a frame");
    }
    boolean onlyOffsets = dtMs.length > 0 && Arrays.stream(signals).allMatch(s -> s.length == 0);
    return onlyOffsets ? 0 : count;
  }

  /** A flat list with nothing else to go by is one sample. */
  private int emgChannelCount(int otherSamples) throws WireException {
    int named = emgChannels.size();
    if (named > 0 && emgWidth > 0 && named != emgWidth) {
      throw refuse(MALFORMED, "emg_channels has " + named + " names for " + emgWidth + " channels");
    }
    int width = Math.max(named, emgWidth);
    if (width == 0) {
      width = Math.max(1, get(Signal.EMG_MV).length / Math.max(1, otherSamples));
    }
    if (width > Frames.MAX_EMG_CHANNELS) {
      throw refuse(
          OVER_LIMIT,
          "%d EMG channels, and the limit is %d; for many samples in a flat list, give emg_channels"
              .formatted(width, Frames.MAX_EMG_CHANNELS));
    }
    return width;
  }

  private List<String> channels(int count) throws WireException {
    int width = get(Signal.EMG_MV).length / count;
    if (width == 0) {
      return List.of();
    }
    if (emgChannels.isEmpty()) {
      return IntStream.rangeClosed(1, width).mapToObj(String::valueOf).toList();
    }
    for (String name : emgChannels) {
      requireName("an EMG channel's name", name);
    }
    if (emgChannels.contains("") || new HashSet<>(emgChannels).size() < width) {
      throw refuse(MALFORMED, "emg_channels needs a different name for each channel");
    }
    return List.copyOf(emgChannels);
  }

  private long[] timesUs(int count) throws WireException {
    if (!hasStart) {
      throw refuse(MALFORMED, "no t0_ms; give the first sample's time in milliseconds");
    }
    requireWithin("t0_ms", t0Ms, Frames.MAX_TIME_MS);
    if (dtMs.length > 0) {
      requireRisingOffsets();
    } else if (count > 1 || rateHz != 0) {
      requireRate();
    }
    long[] times = new Timing(t0Ms, rateHz, dtMs).timesUs(count);
    if (times[count - 1] - times[0] > Frames.MAX_SPAN_MS * 1000L) {
      throw refuse(OVER_LIMIT, "the frame spans more than " + Frames.MAX_SPAN_MS + " ms");
    }
    return times;
  }

  private void requireRate() throws WireException {
    if (rateHz == 0) {
      throw refuse(MALFORMED, "several samples need rate_hz or dt_ms");
    }
    if (!Timing.allowsRate(rateHz)) {
      throw refuse(
          Double.isFinite(rateHz) ? OVER_LIMIT : NOT_FINITE,
          "rate_hz is " + rateHz + "; give " + Frames.MIN_RATE_HZ + " to " + Frames.MAX_RATE_HZ);
    }
  }

  /** Phones do stamp two samples alike, but a list that never rises holds intervals by mistake. */
  private void requireRisingOffsets() throws WireException {
    boolean rising = dtMs.length <= 2 || dtMs[dtMs.length - 1] > dtMs[0];
    for (int i = 0; i < dtMs.length; i++) {
      requireWithin("dt_ms", dtMs[i], Frames.MAX_SPAN_MS);
      rising &= i == 0 || dtMs[i] >= dtMs[i - 1];
    }
    if (!rising) {
      throw refuse(MALFORMED, "dt_ms must rise: each is a sample's offset from t0_ms");
    }
  }

  private float[] either(Signal standard, Signal other) throws WireException {
    if (get(other).length == 0) {
      return checked(standard);
    }
    if (get(standard).length > 0) {
      throw refuse(MALFORMED, "give " + standard.label + " or " + other.label + ", not both");
    }
    float[] values = get(other);
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (values[i] * other.toStandardUnit);
    }
    return checked(other);
  }

  private float[] checked(Signal signal) throws WireException {
    float[] values = get(signal);
    for (float value : values) {
      requireWithin(signal.label, value, Frames.MAX_VALUE);
    }
    return values;
  }

  private void requireWithin(String field, double value, long limit) throws WireException {
    if (Math.abs(value) <= (double) limit) {
      return;
    }
    throw Double.isFinite(value)
        ? refuse(OVER_LIMIT, field + " holds " + value + ", and the limit is ±" + limit)
        : refuse(NOT_FINITE, field + " holds a value that is not a finite number");
  }
}

package org.plumbline.recording;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;

/** Gathers one device's samples into frames. */
final class DeviceFrames {
  private static final int MOST_SAMPLES = 256;
  private static final int AXES = 3;

  private final String id;
  private final Signal main;
  private final Timeline timeline;
  private final @Nullable Follower gravity;
  private final @Nullable Follower gyro;
  private final long[] timesUs = new long[MOST_SAMPLES];
  private final float[] values;
  private final float[] rates = new float[AXES * MOST_SAMPLES];
  private final float[] pull = new float[AXES];
  private final float[] turn = new float[AXES];
  private @Nullable Sample pending;
  private boolean pendingHasGyro;
  private long lastGyroUs = -Follower.LONGEST_US - 1;
  private long endUs;

  /** A gyroscope with no follower comes in the main timeline's samples, after the acceleration. */
  DeviceFrames(
      String id,
      Signal main,
      Timeline timeline,
      @Nullable Follower gravity,
      @Nullable Follower gyro) {
    this.id = id;
    this.main = main;
    this.timeline = timeline;
    this.gravity = gravity;
    this.gyro = gyro;
    values = new float[main.width() * MOST_SAMPLES];
  }

  String id() {
    return id;
  }

  /** Goes to the first sample from {@code fromUs} on, and will stop before {@code toUs}. */
  void begin(long fromUs, long toUs) {
    endUs = toUs;
    do {
      advance();
    } while (nextUs() < fromUs);
  }

  /** When the next frame starts; the largest long if there is none. */
  long nextUs() {
    return pending == null ? Long.MAX_VALUE : pending.timeUs;
  }

  /** The samples of the next {@code spanUs}; fewer where the gyroscope comes or goes. */
  Frame next(long spanUs, Consumer<Sample> each) {
    long untilUs = nextUs() + spanUs;
    boolean withGyro = pendingHasGyro;
    int width = main.width();
    int count = 0;
    for (;
        pending != null
            && count < MOST_SAMPLES
            && pending.timeUs < untilUs
            && pendingHasGyro == withGyro;
        count++) {
      timesUs[count] = pending.timeUs;
      System.arraycopy(pending.values, 0, values, count * width, width);
      System.arraycopy(turn, 0, rates, count * AXES, AXES);
      each.accept(pending);
      advance();
    }
    Frame frame = Frame.of(id, Arrays.copyOf(timesUs, count));
    float[] signal = Arrays.copyOf(values, count * width);
    return switch (main.type()) {
      case ACC, GYRO ->
          withGyro
              ? frame.withAcc(signal).withGyro(Arrays.copyOf(rates, count * AXES))
              : frame.withAcc(signal);
      case COP -> frame.withCop(signal);
      case SWAY -> frame.withSway(signal);
      case EMG -> frame.withEmg(main.channels(), signal);
    };
  }

  private void advance() {
    Sample sample = timeline.next();
    while (sample != null && gravity != null && !gravity.at(sample.timeUs, pull)) {
      sample = timeline.next();
    }
    pending = sample == null || sample.timeUs >= endUs ? null : sample;
    if (sample == null) {
      return;
    }
    for (int i = 0; gravity != null && i < AXES; i++) {
      sample.values[i] += pull[i];
    }
    if (sample.values.length > main.width() && !Float.isNaN(sample.values[AXES])) {
      System.arraycopy(sample.values, AXES, turn, 0, AXES);
      lastGyroUs = sample.timeUs;
    }
    pendingHasGyro =
        gyro == null
            ? sample.timeUs - lastGyroUs <= Follower.LONGEST_US
            : gyro.at(sample.timeUs, turn);
  }
}

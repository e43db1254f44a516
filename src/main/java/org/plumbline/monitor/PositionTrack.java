package org.plumbline.monitor;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Placement;
import org.plumbline.domain.SwayWindow.Source;
import org.plumbline.imu.ImuSample;
import org.plumbline.imu.ImuStream;
import org.plumbline.signal.Resampler;
import org.plumbline.state.StateIo;
import org.plumbline.sway.SwayAnalysis;
import org.plumbline.sway.SwayStep;

/** Centre of pressure, or displacement. Whoever gives these is taken to be standing. */
final class PositionTrack implements Track {
  private static final double FROZEN_S = 10;

  private final Source source;
  private final Resampler resampler =
      new Resampler(2, ImuSample.STEP_US, ImuStream.LONGEST_BRIDGE_US);
  private final SwayAnalysis sway;
  private final SwayStep step = new SwayStep();
  private final double[] reading = new double[2];
  private long nextIndex = -1;
  private long changedUs;

  PositionTrack(Source source, Placement placement) {
    this.source = source;
    sway = new SwayAnalysis(source, placement);
  }

  @Override
  public void accept(Frame frame, Scope scope, Listener listener) {
    float[] positions = source == Source.COP ? frame.copCm() : frame.swayCm();
    Resampler.Sink sink = sink(scope, listener);
    for (int i = 0; i < frame.size(); i++) {
      if (changedUs == 0 || positions[2 * i] != reading[0] || positions[2 * i + 1] != reading[1]) {
        changedUs = frame.timesUs()[i];
      }
      reading[0] = positions[2 * i];
      reading[1] = positions[2 * i + 1];
      resampler.accept(frame.timesUs()[i], reading, sink);
    }
  }

  @Override
  public void finish(Scope scope, Listener listener) {
    resampler.flush(sink(scope, listener));
    sway.finish(scope);
  }

  private Resampler.Sink sink(Scope scope, Listener listener) {
    return (index, values, bridged) -> {
      System.arraycopy(values, 0, step.values, 1, 2);
      step.index = index;
      step.timeUs = resampler.timeUs(index);
      step.lostShare = bridged ? 1 : 0;
      step.restart = index != nextIndex;
      step.faulty = unchangedS() >= FROZEN_S;
      nextIndex = index + 1;
      sway.accept(step, scope);
      if (nextIndex % ImuSample.RATE_HZ == 0) {
        listener.checked(step.timeUs, fault());
        long secondUs = resampler.timeUs(nextIndex - ImuSample.RATE_HZ);
        listener.status(
            new StatusReport(secondUs, Activity.UNKNOWN, Axes.GIVEN, sway, step.faulty, 0));
      }
    };
  }

  private double unchangedS() {
    return (step.timeUs - changedUs) / 1e6;
  }

  private @Nullable Evidence fault() {
    if (!step.faulty) {
      return null;
    }
    String reason =
        String.format(Locale.ROOT, "The position has not changed for %.0f s", unchangedS());
    return Evidence.of("frozen", reason, "unchanged_s", unchangedS(), FROZEN_S);
  }

  @Override
  public void persist(StateIo io) {
    resampler.persist(io);
    sway.persist(io);
    io.keep(reading);
    nextIndex = io.keep(nextIndex);
    changedUs = io.keep(changedUs);
  }
}

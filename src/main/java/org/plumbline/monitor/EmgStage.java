package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.emg.EffortMeter;
import org.plumbline.emg.EmgStream;
import org.plumbline.emg.MovementRecognizer;
import org.plumbline.emg.Wearer;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** One person's EMG, joined with their IMU. The scope of each call names the device. */
final class EmgStage implements Stateful {
  /** An ended device's muscles are remembered, so that effort keeps its scale when it is back. */
  private static final int ENDED_DEVICES_REMEMBERED = 2;

  private final List<Source> sources = new ArrayList<>();
  private final MovementRecognizer movements = new MovementRecognizer();

  /** Adds an ordered frame that has EMG. */
  void accept(Frame frame, Scope scope) {
    Source source = source(scope.device());
    EmgStream stream = source.running();
    Wearer wearer = wearer(scope);
    stream.accept(
        frame,
        window -> {
          movements.accept(scope.device(), window, scope.arrivalMs(), wearer);
          source.effort.accept(window, stream, scope.person(), scope.out());
        });
  }

  /** Adds a usable step of any IMU that the person wears. */
  void accept(ImuSample sample, Mount mount, Scope scope) {
    movements.accept(sample, mount.placement(), scope.arrivalMs(), wearer(scope));
  }

  /** The broker time at which {@link #advance} is due, or {@code Long.MAX_VALUE}. */
  long deadlineMs() {
    return movements.nextDeadlineMs();
  }

  void advance(long brokerMs, Scope scope) {
    movements.advance(brokerMs, wearer(scope));
  }

  /** The scope's device has ended its run of EMG frames. */
  void finishEmg(Scope scope) {
    movements.endEmg(scope.device(), wearer(scope));
    source(scope.device()).stream = null;
    List<Source> ended = sources.stream().filter(source -> source.stream == null).toList();
    if (ended.size() > ENDED_DEVICES_REMEMBERED) {
      sources.remove(ended.get(0));
    }
  }

  /** The scope's device has ended its run of IMU frames. */
  void finishImu(Scope scope) {
    movements.endImu(wearer(scope));
  }

  /** What is wrong with that device's electrodes, if anything. The monitor raises the alert. */
  @Nullable Evidence fault(String device) {
    return source(device).running().fault();
  }

  private Source source(String device) {
    for (Source source : sources) {
      if (source.device.equals(device)) {
        return source;
      }
    }
    Source source = new Source();
    source.device = device;
    sources.add(source);
    return source;
  }

  private static Wearer wearer(Scope scope) {
    return new Wearer(scope.person(), scope.models(), scope.out());
  }

  @Override
  public void persist(StateIo io) {
    io.keepAll(sources, Source::new);
    movements.persist(io);
  }

  /** One EMG device. It has no stream between runs. */
  private static final class Source implements Stateful {
    private final EffortMeter effort = new EffortMeter();
    private String device = "";
    private @Nullable EmgStream stream;

    EmgStream running() {
      if (stream == null) {
        stream = new EmgStream();
      }
      return stream;
    }

    @Override
    public void persist(StateIo io) {
      device = io.keep(device);
      stream = io.keepOptional(stream, EmgStream::new);
      effort.persist(io);
    }
  }
}

package org.plumbline.emg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Placement;
import org.plumbline.domain.Reject;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Names one person's movements from the first of their EMG devices that a model fits. */
public final class MovementRecognizer implements Stateful {
  /** After this long without a window, another device may take over. */
  private static final long HAND_OVER_MS = 5000;

  private static final int REFUSALS_REMEMBERED = 8;

  private final Fusion fusion = new Fusion();
  private final MovementTrack track = new MovementTrack();
  private final List<String> refusals = new ArrayList<>();
  private String device = "";
  private String modelId = "";
  private long heardMs;
  private boolean ending;
  private @Nullable MovementChoice choice;

  /** Adds a window from an EMG device. One that no model fits is refused, once. */
  public void accept(String from, EmgWindow window, long arrivalMs, Wearer wearer) {
    MovementModel model = choice(wearer).fitting(window);
    if (model == null) {
      choice(wearer).refusal(window).ifPresent(why -> refuse(from, why, arrivalMs, wearer));
      endEmg(from, wearer);
      return;
    }
    if (!device.isEmpty() && !from.equals(device) && arrivalMs - heardMs < HAND_OVER_MS) {
      return;
    }
    if (!from.equals(device) || !model.id().equals(modelId)) {
      release(wearer);
      device = from;
      modelId = model.id();
    }
    heardMs = arrivalMs;
    ending = false;
    MovementSetup setup = model.setup();
    float[] inputs = setup.trusts(window) ? setup.inputs().of(window) : new float[0];
    fusion.accept(
        new Fusion.Window(window.endUs(), window.index() == 0, inputs, arrivalMs),
        setup.imu() != null,
        decider(wearer));
  }

  /** Adds a step of an IMU, which is passed over unless a model was trained with its like. */
  public void accept(ImuSample sample, Placement placement, long arrivalMs, Wearer wearer) {
    MovementSetup.Imu imu = new MovementSetup.Imu(placement, sample.hasGyro);
    if (choice(wearer).wants(imu)) {
      MovementModel model = choice(wearer).withId(modelId);
      if (model == null || imu.equals(model.setup().imu())) {
        fusion.accept(sample, arrivalMs, decider(wearer));
        releaseIfEnded(wearer);
      }
    }
  }

  /** Moves the broker's clock on. */
  public void advance(long brokerMs, Wearer wearer) {
    fusion.advance(brokerMs, decider(wearer));
    ending |= !device.isEmpty() && brokerMs >= heardMs + HAND_OVER_MS;
    releaseIfEnded(wearer);
  }

  /** When {@link #advance} next has work; {@code Long.MAX_VALUE} for never. */
  public long nextDeadlineMs() {
    long silenceMs = device.isEmpty() || ending ? Long.MAX_VALUE : heardMs + HAND_OVER_MS;
    return Math.min(silenceMs, fusion.nextDeadlineMs());
  }

  /** An EMG device has sent its last. Its last windows may still have to wait for the IMU. */
  public void endEmg(String from, Wearer wearer) {
    ending |= from.equals(device);
    releaseIfEnded(wearer);
  }

  /** An IMU has sent its last, so nothing waits for it. */
  public void endImu(Wearer wearer) {
    fusion.imuStopped(decider(wearer));
    releaseIfEnded(wearer);
  }

  private void releaseIfEnded(Wearer wearer) {
    if (ending && !fusion.waiting()) {
      release(wearer);
    }
  }

  private void release(Wearer wearer) {
    fusion.forgetWindows();
    track.close(wearer);
    device = "";
    modelId = "";
    ending = false;
  }

  private Consumer<Fusion.Window> decider(Wearer wearer) {
    return window -> {
      MovementModel model = choice(wearer).withId(modelId);
      if (model != null) {
        track.accept(window, model, wearer);
      }
    };
  }

  private MovementChoice choice(Wearer wearer) {
    if (choice == null || !choice.isFrom(wearer.models())) {
      choice = new MovementChoice(wearer.models(), wearer.person().id());
    }
    return choice;
  }

  private void refuse(String from, String why, long arrivalMs, Wearer wearer) {
    String refusal = from + ": " + why;
    if (!refusals.contains(refusal)) {
      if (refusals.size() == REFUSALS_REMEMBERED) {
        refusals.remove(0);
      }
      refusals.add(refusal);
      wearer.out().accept(new Reject(from, arrivalMs, Reject.Reason.MODEL, why));
    }
  }

  @Override
  public void persist(StateIo io) {
    fusion.persist(io);
    track.persist(io);
    io.keepAll(refusals, () -> "", (refusal, each) -> each.keep(refusal));
    device = io.keep(device);
    modelId = io.keep(modelId);
    heardMs = io.keep(heardMs);
    ending = io.keep(ending);
  }
}

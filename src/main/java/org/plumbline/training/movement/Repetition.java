package org.plumbline.training.movement;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Movement;
import org.plumbline.emg.EmgFeature;
import org.plumbline.emg.EmgWindow;
import org.plumbline.emg.Fusion;
import org.plumbline.emg.MovementInputs;
import org.plumbline.emg.MovementSetup;
import org.plumbline.imu.ImuSample;
import org.plumbline.recording.Entry;
import org.plumbline.recording.LabelSpan;
import org.plumbline.training.data.Example;

/** One recording's labelled windows, each with every input that a movement model could take. */
final class Repetition {
  /** A window may stick out of its label by this much, which is rounding. */
  private static final long SLACK_US = 2000;

  final Entry entry;
  final List<Example> examples = new ArrayList<>();
  final DoubleSummaryStatistics levelsMv = new DoubleSummaryStatistics();
  MovementSetup.@Nullable Imu imu;

  private final Signals signals;
  private final MovementInputs inputs;
  private final Fusion fusion = new Fusion();
  private final List<Fusion.Window> joined = new ArrayList<>();

  Repetition(Entry entry, Signals signals) {
    this.entry = entry;
    this.signals = signals;
    inputs = new MovementInputs(signals.live(), List.of(EmgFeature.values()), true);
    List<LabelSpan> labels = Playback.play(entry, (device, window) -> add(window), this::add);
    fusion.imuStopped(joined::add);
    label(labels);
  }

  private void add(EmgWindow window) {
    MovementSetup.mismatch(signals.channels(), signals.rateHz(), window.channels(), window.rateHz())
        .ifPresent(
            why -> {
              throw new InputException(
                  "%s: %s as in %s; train on recordings from one set-up"
                      .formatted(entry.name(), why, signals.source()));
            });
    for (String channel : signals.live()) {
      if (window.flat()[window.channels().indexOf(channel)]) {
        return;
      }
    }
    levelsMv.accept(MovementSetup.levelMv(window));
    fusion.accept(
        new Fusion.Window(window.endUs(), false, inputs.of(window), 0), true, joined::add);
  }

  private void add(ImuSample sample) {
    imu = new MovementSetup.Imu(entry.mount().placement(), sample.hasGyro);
    fusion.accept(sample, 0, joined::add);
  }

  private void label(List<LabelSpan> labels) {
    String name = entry.startS() == null ? entry.name() : entry.name() + " from " + entry.startS();
    int at = 0;
    for (Fusion.Window window : joined) {
      while (at < labels.size() && labels.get(at).endUs() < window.endUs() - SLACK_US) {
        at++;
      }
      if (at < labels.size()
          && labels.get(at).startUs() <= window.startUs() + SLACK_US
          && !labels.get(at).label().equalsIgnoreCase(Movement.UNKNOWN)) {
        Example blank =
            Example.labelled(entry.subject(), name, new double[0], labels.get(at).label());
        examples.add(blank.withInputs(window.inputs()));
      }
    }
  }
}

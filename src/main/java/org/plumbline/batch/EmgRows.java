package org.plumbline.batch;

import static org.plumbline.monitor.OfflineMonitor.seconds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Output;
import org.plumbline.emg.EmgFeature;
import org.plumbline.emg.EmgStream;
import org.plumbline.emg.EmgWindow;
import org.plumbline.emg.Frequencies;
import org.plumbline.emg.MusclePairs;

/**
 * One recording's rows about EMG. Effort and movements come from the monitor. The features do not,
 * since it works out only those that its model takes.
 */
final class EmgRows implements Consumer<Output> {
  private final Spool spool;
  private final Map<String, EmgStream> streams = new HashMap<>();
  private final TrialEffort effort = new TrialEffort();
  private @Nullable Movement stretch;

  EmgRows(Spool spool) {
    this.spool = spool;
  }

  void addFeatures(Frame frame) {
    if (frame.hasEmg()) {
      MusclePairs pairs = new MusclePairs(frame.emgChannels());
      streams
          .computeIfAbsent(frame.device(), device -> new EmgStream())
          .accept(frame, window -> write(window, pairs));
    }
  }

  @Override
  public void accept(Output output) {
    if (output instanceof Effort second) {
      effort.add(second);
      spool.row(
          Sheet.EFFORT,
          seconds(second.timeMs()),
          seconds(second.timeMs() + 1000),
          second.channel(),
          second.rmsMv(),
          second.effortPercent(),
          second.medianFrequencyHz(),
          second.meanFrequencyHz(),
          second.fatiguePercent(),
          second.asymmetryPercent());
    } else if (output instanceof Movement next) {
      if (stretch != null && stretch.timeMs() != next.timeMs()) {
        finish();
      }
      stretch = next;
    }
  }

  /** Writes the stretch that was still growing. */
  void finish() {
    if (stretch != null) {
      spool.row(
          Sheet.MOVEMENT,
          seconds(stretch.timeMs()),
          seconds(stretch.endMs()),
          stretch.movement(),
          stretch.confidence(),
          stretch.model());
      stretch = null;
    }
  }

  TrialEffort effort() {
    return effort;
  }

  private void write(EmgWindow window, MusclePairs pairs) {
    double[] rmsMv = new double[window.channels().size()];
    Arrays.setAll(rmsMv, c -> window.flat()[c] ? Double.NaN : window.feature(EmgFeature.RMS, c));
    for (int c = 0; c < rmsMv.length; c++) {
      List<@Nullable Object> cells =
          new ArrayList<>(
              List.of(window.startUs() / 1e6, window.endUs() / 1e6, window.channels().get(c)));
      for (EmgFeature feature : EmgFeature.values()) {
        cells.add((float) window.feature(feature, c));
      }
      Frequencies frequencies = window.frequencies(c);
      cells.add(window.flat()[c] ? null : (float) frequencies.medianHz());
      cells.add(window.flat()[c] ? null : (float) frequencies.meanHz());
      cells.add(pairs.asymmetryPercent(c, rmsMv));
      spool.row(Sheet.EMG, cells);
    }
  }
}

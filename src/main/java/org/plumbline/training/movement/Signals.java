package org.plumbline.training.movement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.InputException;
import org.plumbline.emg.EmgWindow;
import org.plumbline.recording.Entry;

/**
 * The EMG of the first recording, which the others must match.
 *
 * @param source that recording's name
 * @param dead the channels that are flat for most of it
 */
record Signals(String source, List<String> channels, double rateHz, List<String> dead) {
  static Signals of(Entry entry) {
    List<EmgWindow> first = new ArrayList<>();
    Map<String, Integer> flatLead = new HashMap<>();
    Playback.play(
        entry,
        (device, window) -> {
          if (first.isEmpty()) {
            first.add(window);
          }
          for (int c = 0; c < window.channels().size(); c++) {
            flatLead.merge(window.channels().get(c), window.flat()[c] ? 1 : -1, Integer::sum);
          }
        },
        step -> {});
    if (first.isEmpty()) {
      throw new InputException(
          entry.name() + ": no EMG at 500 to 4,000 Hz; name its columns emg_*, and check the rate");
    }
    List<String> channels = first.get(0).channels();
    List<String> dead = channels.stream().filter(c -> flatLead.getOrDefault(c, 0) > 0).toList();
    if (dead.size() == channels.size()) {
      throw new InputException(entry.name() + ": every EMG channel is flat; leave the file out");
    }
    return new Signals(entry.name(), channels, first.get(0).rateHz(), dead);
  }

  List<String> live() {
    return channels.stream().filter(channel -> !dead.contains(channel)).toList();
  }
}

package org.plumbline.recording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Mount;

/**
 * How a recording is read. The samples, rate and duration are those of its first device: the
 * accelerometer, if it has one.
 *
 * @param version of this record as JSON
 * @param meanAccMs2 x, y and z; null with no accelerometer
 * @param sources for each signal, its columns, unit, file and clock
 */
public record Inspection(
    int version,
    String recording,
    String subject,
    long samples,
    double rateHz,
    double durationS,
    List<String> signals,
    @Nullable List<Double> meanAccMs2,
    List<DeviceRead> devices,
    List<String> labels,
    List<String> sources,
    List<String> assumptions) {

  public static final int VERSION = 1;
  private static final int MOST_LABELS = 50;

  /** What one device sent. The duration runs from its first sample to its last. */
  public record DeviceRead(
      List<String> signals, long samples, double rateHz, double durationS, List<String> channels) {}

  /** Reads the whole recording. */
  public static Inspection of(Entry entry) {
    try (Recording recording = entry.open()) {
      Map<String, FrameTally> tallies = new LinkedHashMap<>();
      recording.devices().forEach(device -> tallies.put(device.id(), new FrameTally()));
      recording.forEach(
          frame -> tallies.computeIfAbsent(frame.device(), id -> new FrameTally()).add(frame));
      List<FrameTally> heard =
          tallies.values().stream().filter(tally -> tally.read().samples > 0).toList();
      List<DeviceRead> devices = heard.stream().map(FrameTally::read).toList();
      List<Double> mean = heard.get(0).meanAccMs2();
      List<String> assumptions = new ArrayList<>(recording.assumptions());
      if (mean != null) {
        assumptions.addAll(wearing(entry, Axis.nearest(mean.get(0), mean.get(1), mean.get(2))));
      }
      DeviceRead first = devices.get(0);
      return new Inspection(
          VERSION,
          entry.name(),
          entry.subject(),
          first.samples,
          first.rateHz,
          first.durationS,
          devices.stream().flatMap(device -> device.signals.stream()).toList(),
          mean,
          devices,
          recording.labels().stream().map(LabelSpan::label).distinct().limit(MOST_LABELS).toList(),
          recording.sources(),
          assumptions);
    }
  }

  private static List<String> wearing(Entry entry, Axis gravity) {
    Mount mount = entry.mount();
    List<String> guesses = new ArrayList<>();
    if (!entry.placementGiven()) {
      guesses.add(
          "the sensor is taken to be worn at the "
              + Labels.of(mount.placement())
              + "; --placement says otherwise");
    }
    if (mount.up() == null) {
      guesses.add(
          ("up is not given, so the analysis has to learn it; gravity lies mostly "
                  + "along %s, so give --up %s if the person was upright")
              .formatted(gravity, gravity));
    } else if (mount.up() != gravity) {
      guesses.add(
          ("up is given as %s, but gravity lies mostly along %s: the person lay "
                  + "down, or the sensor was worn another way")
              .formatted(mount.up(), gravity));
    }
    if (mount.forward() == null) {
      guesses.add("forward is not given, so AP and ML may be swapped; --forward settles it");
    }
    return guesses;
  }
}

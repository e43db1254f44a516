package org.plumbline.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.domain.Frame;

/** All that reading one recording gave, and ways to write one. */
record Read(List<Frame> frames, List<LabelSpan> labels, String assumptions) {
  static Read of(Path path) {
    return of(path, Overrides.NONE);
  }

  static Read of(Path path, Overrides said) {
    return of(Inputs.resolve(List.of(path), said).requireAll().get(0));
  }

  static Read of(Entry entry) {
    try (Recording recording = entry.open()) {
      List<Frame> frames = new ArrayList<>();
      recording.forEach(frames::add);
      return new Read(frames, recording.labels(), String.join("\n", recording.assumptions()));
    }
  }

  /** Writes the lines above the data, then {@code count} rows. */
  static Path write(Path file, String above, int count, IntFunction<String> row)
      throws IOException {
    return Files.writeString(
        file,
        above
            + IntStream.range(0, count)
                .mapToObj(i -> row.apply(i) + "\n")
                .collect(Collectors.joining()));
  }

  static String row(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  long[] timesUs() {
    return frames.stream().flatMapToLong(frame -> Arrays.stream(frame.timesUs())).toArray();
  }

  double[] values(Function<Frame, float[]> signal) {
    return frames.stream()
        .map(signal)
        .flatMapToDouble(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i]))
        .toArray();
  }

  /** The first {@code count} values of a signal. */
  double[] first(int count, Function<Frame, float[]> signal) {
    return Arrays.copyOf(values(signal), count);
  }
}

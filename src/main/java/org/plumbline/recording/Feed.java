package org.plumbline.recording;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The signals that make one device's frames. The main one sets the times.
 *
 * @param gravity to be added to a main signal that lacks it
 */
record Feed(Signal main, @Nullable Signal gravity, @Nullable Signal gyro) {
  Feed(Signal main) {
    this(main, null, null);
  }

  Stream<Signal> signals() {
    return Stream.of(main, gravity, gyro).filter(Objects::nonNull);
  }
}

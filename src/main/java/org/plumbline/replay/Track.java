package org.plumbline.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.domain.RegistryChange;

/** All that one person's devices send, in order, with times that count from 0. It plays once. */
public sealed interface Track extends AutoCloseable permits RecordedTrack, SimulatedTrack {
  /** The duration of a track that never ends. */
  long ENDLESS = Long.MAX_VALUE;

  /** What a device packs into one frame: the longest that a sample waits to be sent. */
  long FRAME_MS = 250;

  String subject();

  List<RegistryChange> registration();

  long durationMs();

  /** The next frame, or null after the last. */
  @Nullable Frame next();

  @Override
  default void close() {}
}

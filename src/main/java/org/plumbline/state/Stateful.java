package org.plumbline.state;

/** Something whose memory outlives a restart. */
public interface Stateful {
  /**
   * Passes every field that changes through {@code io}, in a fixed order. The one method both saves
   * and restores, so the two cannot drift apart: {@code count = io.keep(count)}.
   */
  void persist(StateIo io);
}

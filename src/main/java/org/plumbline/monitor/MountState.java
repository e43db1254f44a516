package org.plumbline.monitor;

import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Mount;
import org.plumbline.state.StateIo;

/** Saves and restores how a device is worn. */
final class MountState {
  private MountState() {}

  static Mount keep(Mount mount, StateIo io) {
    return new Mount(io.keep(mount.placement()), keep(mount.up(), io), keep(mount.forward(), io));
  }

  private static @Nullable Axis keep(@Nullable Axis axis, StateIo io) {
    return io.keep(axis != null) ? io.keep(axis == null ? Axis.PLUS_X : axis) : null;
  }
}

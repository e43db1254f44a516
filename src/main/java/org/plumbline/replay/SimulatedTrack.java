package org.plumbline.replay;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.RegistryChange;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.SimulatedPerson;

/** A simulated person, until their script or the time allowed is over. */
public final class SimulatedTrack implements Track {
  private final SimulatedPerson person;
  private final long durationMs;
  private final Feed feed;
  private final Queue<Frame> ready = new ArrayDeque<>();
  private boolean over;

  /** {@code limitMs} may be {@link #ENDLESS}. */
  public SimulatedTrack(SimulatedPerson person, long limitMs) {
    this.person = person;
    long scriptMs = (long) Math.ceil(person.script().seconds() * 1000);
    durationMs = person.script().repeats() ? limitMs : Math.min(limitMs, scriptMs);
    feed = person.start(0);
  }

  @Override
  public String subject() {
    return person.person().id();
  }

  @Override
  public List<RegistryChange> registration() {
    return person.registration();
  }

  @Override
  public long durationMs() {
    return durationMs;
  }

  @Override
  public @Nullable Frame next() {
    while (ready.isEmpty() && !over) {
      ready.addAll(feed.next(Math.min(stepMs(), durationMs - feed.elapsedMs())));
      over = feed.finished() || feed.elapsedMs() >= durationMs;
      if (over && !feed.finished()) {
        for (Device device : person.devices()) {
          ready.add(Frame.of(device.id(), new long[0]).withEnd(true));
        }
      }
    }
    return ready.poll();
  }

  /** Real devices do not send in step, so each person's first frame has a length of its own. */
  private long stepMs() {
    return feed.elapsedMs() == 0 ? 1 + Math.floorMod(person.seed(), FRAME_MS) : FRAME_MS;
  }
}

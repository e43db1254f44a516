package org.plumbline.replay;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.wire.Frames;

/** Registers the people of some tracks, then sends all the tracks side by side. */
public final class Player {
  private final KafkaSettings kafka;
  private final Speed speed;
  private final Format format;

  /** How frames are written. */
  public enum Format {
    PROTOBUF,
    JSON
  }

  /** How much was sent. */
  public record Sent(long frames, long samples) {}

  /** A track's next frame, which is due once its last sample has been taken. */
  private record Next(Track track, long startMs, Frame frame, long dueUs) {}

  public Player(KafkaSettings kafka, Speed speed, Format format) {
    this.kafka = kafka;
    this.speed = speed;
    this.format = format;
  }

  /** Returns once the broker has every frame. An interrupt stops it. */
  public Sent play(List<? extends Track> tracks) throws InterruptedException {
    try (Publisher publisher = new Publisher(kafka)) {
      RegistryStore.put(publisher, registrations(tracks));
      Sent sent = send(tracks, publisher);
      publisher.flush();
      return sent;
    } finally {
      tracks.forEach(Track::close);
    }
  }

  /** A recording that gives only an id does not wipe out what the registry knows of that person. */
  private List<RegistryChange> registrations(List<? extends Track> tracks) {
    Set<RegistryChange> blanks =
        RegistryStore.readAll(kafka).stream()
            .filter(RegistryChange.PutPerson.class::isInstance)
            .map(known -> ((RegistryChange.PutPerson) known).person().id())
            .map(id -> new RegistryChange.PutPerson(Person.unregistered(id)))
            .collect(Collectors.toSet());
    return tracks.stream()
        .flatMap(track -> track.registration().stream())
        .filter(change -> !blanks.contains(change))
        .toList();
  }

  private Sent send(List<? extends Track> tracks, Publisher publisher) throws InterruptedException {
    Queue<Next> queue = new PriorityQueue<>(Comparator.comparingLong(Next::dueUs));
    long nowMs = System.currentTimeMillis();
    long startNanos = System.nanoTime();
    for (Track track : tracks) {
      enqueue(track, nowMs - speed.headStartMs(track.durationMs()), 0, queue);
    }
    long frames = 0;
    long samples = 0;
    for (Next next = queue.poll(); next != null; next = queue.poll()) {
      long dueNanos = startNanos + (long) (1000.0 * next.dueUs() / speed.factor());
      TimeUnit.NANOSECONDS.sleep(dueNanos - System.nanoTime());
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      Frame frame = next.frame().shifted(1000 * next.startMs());
      // One lane for a person: sent faster than life, their devices would overtake each other.
      publisher.sendInLane(
          next.track().subject().hashCode(),
          frame.device(),
          format == Format.JSON ? Frames.toJson(frame) : Frames.toProtobuf(frame));
      publisher.check();
      frames++;
      samples += frame.size();
      enqueue(next.track(), next.startMs(), next.dueUs(), queue);
    }
    return new Sent(frames, samples);
  }

  private static void enqueue(Track track, long startMs, long afterUs, Queue<Next> queue) {
    Frame frame = track.next();
    if (frame != null) {
      long dueUs = frame.size() == 0 ? afterUs : Math.max(afterUs, frame.lastUs());
      queue.add(new Next(track, startMs, frame, dueUs));
    }
  }
}

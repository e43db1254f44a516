package org.plumbline.release;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.plumbline.domain.Frame;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Ward;

/**
 * The load under which faults are tested: simulated people who send in real time until told to
 * stop, from devices that keep what the broker has not taken. Some alert is always about to come.
 */
final class LiveWard implements AutoCloseable {
  static final int PEOPLE = 200;
  private static final int UNSTEADY = 30;
  private static final long FRAME_MS = 250;

  private final long startMs = System.currentTimeMillis();
  private final CompletableFuture<Long> sentMs;
  private volatile boolean stopped;

  LiveWard(KafkaSettings kafka) {
    Map<String, String> patient = Map.of("delivery.timeout.ms", "600000", "max.block.ms", "600000");
    KafkaSettings settings = new KafkaSettings(kafka.bootstrap(), patient);
    sentMs = CompletableFuture.supplyAsync(() -> live(settings), task -> new Thread(task).start());
  }

  private static List<SimulatedPerson> people() {
    List<SimulatedPerson> people = new ArrayList<>(Ward.of(PEOPLE - UNSTEADY, 1));
    for (int i = 0; i < UNSTEADY; i++) {
      Script script = Script.standing(8 + i).unstable(12).still(20).forEver();
      people.add(SimulatedPerson.of("unsteady-" + i, script, i));
    }
    return people;
  }

  private long live(KafkaSettings kafka) {
    try (Publisher publisher = new Publisher(kafka)) {
      List<Feed> feeds = admit(publisher);
      long playedMs = 0;
      while (!stopped) {
        playedMs += FRAME_MS;
        long waitMs = startMs + playedMs - System.currentTimeMillis();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(waitMs));
        send(feeds, publisher, false);
      }
      send(feeds, publisher, true);
      publisher.flush();
      return playedMs;
    }
  }

  /** Once the ward has stopped, sends the very same frames to another broker, all at once. */
  void sendAgain(Publisher publisher) {
    List<Feed> feeds = admit(publisher);
    for (long playedMs = 0; playedMs < sentMs.join(); playedMs += FRAME_MS) {
      send(feeds, publisher, false);
    }
    send(feeds, publisher, true);
    publisher.flush();
  }

  private List<Feed> admit(Publisher publisher) {
    List<SimulatedPerson> people = people();
    RegistryStore.put(publisher, people.stream().flatMap(p -> p.registration().stream()).toList());
    return people.stream().map(person -> person.start(startMs)).toList();
  }

  private static void send(List<Feed> feeds, Publisher publisher, boolean last) {
    for (Feed feed : feeds) {
      for (Frame frame : feed.next(FRAME_MS)) {
        publisher.send(frame.withEnd(last));
      }
    }
  }

  /** Returns once the broker has every device's last frame. */
  void stop() {
    stopped = true;
    sentMs.join();
  }

  @Override
  public void close() {
    stopped = true;
  }
}

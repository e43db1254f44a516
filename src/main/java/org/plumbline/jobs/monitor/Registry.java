package org.plumbline.jobs.monitor;

import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Reject;
import org.plumbline.kafka.Follower;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.wire.WireException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One task's live copy of the registry. It answers as of a broker time, so that a frame read late
 * still goes to whoever wore the device when it was sent.
 */
final class Registry implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Registry.class);
  private static final long TIDY_EVERY_MS = 600_000;
  private static final long DOUBT_MS = 60_000;

  private final Timeline<Person> people = new Timeline<>();
  private final Timeline<Device> devices = new Timeline<>();
  private final Consumer<Reject> refusals;
  private final Follower follower;
  private volatile long changedMs;
  private long tidiedMs;
  private long doubtUntilMs;

  /** Returns once the whole registry is known. Refusals come on another thread. */
  Registry(KafkaSettings kafka, Consumer<Reject> refusals) {
    this.refusals = refusals;
    follower = new Follower(kafka, Topic.REGISTRY, this::apply);
  }

  @Nullable Person person(String id, long timeMs) {
    return people.at(id, timeMs);
  }

  /** The device's entry. A wearer who is not registered, or no longer is, counts as none. */
  @Nullable Device device(String id, long timeMs) {
    Device device = devices.at(id, timeMs);
    return device == null || person(device.subject(), timeMs) != null
        ? device
        : new Device(id, "", device.mount());
  }

  /** A subject's entries at a time: those {@code known}, if nothing has changed since. */
  Entries entries(String subject, long timeMs, @Nullable Entries known) {
    long edition = follower.end();
    if (timeMs < changedMs) {
      return new Entries(subject, timeMs, -1);
    }
    return known != null && known.edition == edition
        ? known
        : new Entries(subject, timeMs, edition);
  }

  long end() {
    return follower.end();
  }

  /** Waits until the copy has come this far. An offset that is never reached cannot stall us. */
  void reach(long end) throws InterruptedException {
    if (end <= follower.end() || System.currentTimeMillis() < doubtUntilMs) {
      return;
    }
    if (!follower.reach(end)) {
      doubtUntilMs = System.currentTimeMillis() + DOUBT_MS;
      LOG.warn("the registry ends at offset {}, short of the {} asked for", follower.end(), end);
    }
  }

  /** Says that no frame older than this is still to come. */
  void advance(long brokerMs) {
    if (brokerMs >= tidiedMs + TIDY_EVERY_MS) {
      tidiedMs = brokerMs;
      people.forgetBefore(brokerMs);
      devices.forgetBefore(brokerMs);
    }
  }

  private void apply(ConsumerRecord<byte[], byte[]> record) {
    long timeMs = record.timestamp();
    changedMs = timeMs;
    try {
      RegistryChange change = RegistryStore.decode(record);
      if (change instanceof RegistryChange.PutPerson put) {
        people.put(put.person().id(), timeMs, put.person());
      } else if (change instanceof RegistryChange.RemovePerson remove) {
        people.put(remove.id(), timeMs, null);
      } else if (change instanceof RegistryChange.PutDevice put) {
        devices.put(put.device().id(), timeMs, put.device());
      } else if (change instanceof RegistryChange.RemoveDevice remove) {
        devices.put(remove.id(), timeMs, null);
      }
    } catch (WireException e) {
      String detail = "offset %d of %s: %s".formatted(record.offset(), record.topic(), e.detail());
      refusals.accept(new Reject("", timeMs, e.reason(), detail));
    }
  }

  @Override
  public void close() {
    follower.close();
  }

  /** What is known of one subject. Every frame needs it, and among thousands a look-up is slow. */
  final class Entries {
    private final @Nullable Person registered;
    private final Person person;
    private final long timeMs;
    private final long edition;
    private @Nullable Device lastDevice;

    private Entries(String subject, long timeMs, long edition) {
      this.timeMs = timeMs;
      this.edition = edition;
      registered = people.at(subject, timeMs);
      person = registered == null ? Person.unregistered(subject) : registered;
    }

    boolean isRegistered() {
      return registered != null;
    }

    Person person() {
      return person;
    }

    @Nullable Device device(String id) {
      if (lastDevice == null || !lastDevice.id().equals(id)) {
        lastDevice = Registry.this.device(id, timeMs);
      }
      return lastDevice;
    }
  }
}

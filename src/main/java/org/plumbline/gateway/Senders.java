package org.plumbline.gateway;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.KafkaException;
import org.plumbline.domain.Device;
import org.plumbline.domain.RegistryChange;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.kafka.TopicReader;

/** The devices that have tokens, kept up to date from the registry. */
final class Senders implements AutoCloseable {
  private static final Duration POLL = Duration.ofSeconds(1);
  private static final Duration SILENCE = Duration.ofSeconds(8);

  private final int framesPerSecond;
  private final Map<String, Sender> byDigest = new ConcurrentHashMap<>();
  private final Map<String, Sender> byDevice = new HashMap<>();
  private final TopicReader registry;
  private final Worker follower;
  private volatile long heardNanos;

  /** Returns once the whole registry is known. */
  Senders(GatewaySettings settings) {
    framesPerSecond = settings.framesPerSecond();
    registry = new TopicReader(settings.kafka(), Topic.REGISTRY);
    try {
      catchUp();
    } catch (KafkaException e) {
      registry.close();
      throw e;
    }
    follower =
        new Worker(
            "gateway-registry",
            () -> {
              registry.poll(POLL, RegistryStore.changes(this::apply));
              catchUp();
            });
  }

  /** Unlike a poll, this needs an answer from the broker, so it also shows that Kafka is there. */
  private void catchUp() {
    registry.catchUp(RegistryStore.changes(this::apply));
    heardNanos = System.nanoTime();
  }

  private void apply(RegistryChange change) {
    if (change instanceof RegistryChange.RemoveDevice removal) {
      forget(removal.id());
    } else if (change instanceof RegistryChange.PutDevice put) {
      Device device = put.device();
      Sender known = byDevice.get(device.id());
      if (known != null && known.tokenSha256().equals(device.tokenSha256())) {
        return;
      }
      forget(device.id());
      if (!device.tokenSha256().isEmpty()) {
        Sender sender = Sender.of(device.id(), device.tokenSha256(), framesPerSecond);
        byDevice.put(sender.device(), sender);
        byDigest.put(sender.tokenSha256(), sender);
      }
    }
  }

  private void forget(String device) {
    Sender known = byDevice.remove(device);
    if (known != null) {
      byDigest.remove(known.tokenSha256(), known);
    }
  }

  /** The look-up is by digest, so its timing tells nothing about any secret. */
  Optional<Sender> holding(DeviceToken token) {
    return Optional.ofNullable(byDigest.get(token.sha256()));
  }

  boolean kafkaAnswers() {
    return System.nanoTime() - heardNanos < SILENCE.toNanos();
  }

  @Override
  public void close() {
    follower.close();
    registry.close();
  }
}

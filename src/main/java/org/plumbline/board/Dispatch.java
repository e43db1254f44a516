package org.plumbline.board;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.plumbline.board.store.Outbox;
import org.plumbline.domain.InputException;
import org.plumbline.domain.RegistryChange;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;

/** What the board writes to Kafka: commands from its outbox, and registry changes at once. */
final class Dispatch implements AutoCloseable {
  /** Someone is waiting for the answer, so give up in seconds, not in the usual two minutes. */
  private static final Map<String, String> IMPATIENCE =
      Map.of(
          ProducerConfig.MAX_BLOCK_MS_CONFIG, "8000",
          ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, "8000",
          ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, "10000");

  // One each, because a publisher reports a failure to whoever flushes it next.
  private final Publisher commands;
  private final Publisher registry;

  Dispatch(KafkaSettings kafka) {
    Map<String, String> properties = new HashMap<>(IMPATIENCE);
    properties.putAll(kafka.properties());
    KafkaSettings impatient = new KafkaSettings(kafka.bootstrap(), properties);
    try {
      commands = new Publisher(impatient);
      registry = new Publisher(impatient);
    } catch (KafkaException e) {
      String cause = Objects.requireNonNullElse(e.getCause(), e).getMessage();
      throw new InputException(kafka + ": " + cause + "; check its settings", e);
    }
  }

  /** Sends what waits. After a failure all of it is sent again, which the monitor takes as once. */
  void send(Outbox outbox) {
    List<Outbox.Waiting> waiting = outbox.waiting();
    for (Outbox.Waiting next : waiting) {
      commands.send(next.command());
      commands.check();
    }
    if (!waiting.isEmpty()) {
      commands.flush();
      outbox.sent(waiting.get(waiting.size() - 1));
    }
  }

  void register(List<RegistryChange> changes) {
    try {
      RegistryStore.put(registry, changes);
    } catch (UncheckedIOException | KafkaException e) {
      throw new UncheckedIOException(
          new IOException("Kafka did not confirm the change; check it once Kafka is back", e));
    }
  }

  @Override
  public void close() {
    commands.close();
    registry.close();
  }
}

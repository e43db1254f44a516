package org.plumbline.kafka;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.domain.RegistryChange.PutPerson;
import org.plumbline.domain.RegistryChange.RemoveDevice;
import org.plumbline.domain.RegistryChange.RemovePerson;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The registry topic. Keys are {@code person/ID} and {@code device/ID}. A removal is a record with
 * no value, so that compaction in time erases the id.
 */
public final class RegistryStore {
  private static final Logger LOG = LoggerFactory.getLogger(RegistryStore.class);
  private static final String PERSON = "person/";
  private static final String DEVICE = "device/";

  private RegistryStore() {}

  /** Stores changes in order. Once this returns, they hold for every frame sent afterwards. */
  public static void put(Publisher publisher, List<? extends RegistryChange> changes) {
    Publisher.Receipt last = null;
    for (RegistryChange change : changes) {
      byte[] key = keyOf(change).getBytes(StandardCharsets.UTF_8);
      byte[] value = removes(change) ? null : Messages.encode(change);
      last = publisher.send(new ProducerRecord<>(Topic.REGISTRY.id(), key, value));
    }
    publisher.flush();
    if (last != null) {
      publisher.send(new Pulse(last.stored().join() + 1));
      publisher.flush();
    }
  }

  /** The people and devices that are registered now, as the changes that would put them there. */
  public static List<RegistryChange> readAll(KafkaSettings kafka) {
    Map<String, RegistryChange> latest = new LinkedHashMap<>();
    try (TopicReader reader = new TopicReader(kafka, Topic.REGISTRY)) {
      reader.catchUp(changes(change -> latest.put(keyOf(change), change)));
    }
    return latest.values().stream().filter(change -> !removes(change)).toList();
  }

  /** For following the topic with a {@link TopicReader}. Other records are logged. */
  public static Consumer<ConsumerRecord<byte[], byte[]>> changes(Consumer<RegistryChange> each) {
    return record -> {
      try {
        each.accept(decode(record));
      } catch (WireException e) {
        LOG.warn("passed over offset {} of the registry: {}", record.offset(), e.detail());
      }
    };
  }

  public static RegistryChange decode(ConsumerRecord<byte[], byte[]> record) throws WireException {
    if (record.value() == null && record.key() != null) {
      String key = new String(record.key(), StandardCharsets.UTF_8);
      if (key.startsWith(PERSON)) {
        return new RemovePerson(key.substring(PERSON.length()));
      }
      if (key.startsWith(DEVICE)) {
        return new RemoveDevice(key.substring(DEVICE.length()));
      }
    }
    return Messages.decode(record.value(), RegistryChange.class);
  }

  private static boolean removes(RegistryChange change) {
    return change instanceof RemovePerson || change instanceof RemoveDevice;
  }

  private static String keyOf(RegistryChange change) {
    if (change instanceof PutPerson put) {
      return PERSON + put.person().id();
    }
    if (change instanceof RemovePerson remove) {
      return PERSON + remove.id();
    }
    if (change instanceof PutDevice put) {
      return DEVICE + put.device().id();
    }
    return DEVICE + ((RemoveDevice) change).id();
  }
}

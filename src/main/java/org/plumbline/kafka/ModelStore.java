package org.plumbline.kafka;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.plumbline.domain.Reject;
import org.plumbline.model.Model;
import org.plumbline.model.ModelFile;
import org.plumbline.model.Models;
import org.plumbline.monitor.ModelCheck;

/**
 * The models topic, folded into the models in use: the built-in ones, then each published file in
 * turn. The key is the model's id, and a record with no value withdraws that model.
 */
public final class ModelStore {
  private final Map<String, Model> published = new LinkedHashMap<>();
  private final Consumer<Reject> refusals;
  private volatile Models inUse = Models.defaults();

  /** A file that cannot be used goes to {@code refusals}, and changes nothing. */
  public ModelStore(Consumer<Reject> refusals) {
    this.refusals = refusals;
  }

  /** The topic as it is now. */
  public static ModelStore read(KafkaSettings kafka, Consumer<Reject> refusals) {
    ModelStore store = new ModelStore(refusals);
    try (TopicReader reader = new TopicReader(kafka, Topic.MODELS)) {
      reader.catchUp(store::accept);
    }
    return store;
  }

  public static void publish(Publisher publisher, Model model) {
    publisher.send(Topic.MODELS, model.id(), ModelFile.write(model));
    publisher.flush();
  }

  public static void withdraw(Publisher publisher, String id) {
    publisher.send(
        new ProducerRecord<>(Topic.MODELS.id(), id.getBytes(StandardCharsets.UTF_8), null));
    publisher.flush();
  }

  /** Takes the topic's next record. One thread calls this; any may call {@link #inUse}. */
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    String id = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
    if (record.value() == null) {
      published.remove(id);
    } else {
      try {
        String source = "offset " + record.offset() + " of " + record.topic();
        Model model = ModelFile.read(record.value(), source);
        ModelCheck.requireUsable(model, source);
        published.remove(id);
        published.put(id, model);
      } catch (RuntimeException e) {
        refusals.accept(
            new Reject(
                "", record.timestamp(), Reject.Reason.MODEL, String.valueOf(e.getMessage())));
        return;
      }
    }
    Models models = Models.defaults();
    for (Model model : published.values()) {
      models = models.with(model);
    }
    inUse = models;
  }

  public Models inUse() {
    return inUse;
  }

  /** The ids that are published and not withdrawn, oldest first. */
  public List<String> publishedIds() {
    return List.copyOf(published.keySet());
  }
}

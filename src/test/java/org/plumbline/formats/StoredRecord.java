package org.plumbline.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.plumbline.kafka.Topic;

/** A Kafka record in a sample. Its value is JSON text, or other bytes, or absent. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record StoredRecord(String topic, String key, String text, byte[] bytes) {
  private static final String FILE = "records.jsonl";
  private static final ObjectMapper JSON = new ObjectMapper();

  static StoredRecord of(ConsumerRecord<byte[], byte[]> record) {
    String key = new String(record.key(), UTF_8);
    byte[] value = record.value();
    return value != null && value[0] == '{'
        ? new StoredRecord(record.topic(), key, new String(value, UTF_8), null)
        : new StoredRecord(record.topic(), key, null, value);
  }

  static List<StoredRecord> read(Path release, Topic topic) throws IOException {
    try (MappingIterator<StoredRecord> all =
        JSON.readerFor(StoredRecord.class).readValues(release.resolve(FILE).toFile())) {
      return all.readAll().stream().filter(each -> each.topic.equals(topic.id())).toList();
    }
  }

  static void write(Path release, Iterable<StoredRecord> records) throws IOException {
    List<String> lines = new ArrayList<>();
    for (StoredRecord each : records) {
      lines.add(JSON.writeValueAsString(each));
    }
    Files.write(release.resolve(FILE), lines);
  }

  ConsumerRecord<byte[], byte[]> record() {
    byte[] value = text == null ? bytes : text.getBytes(UTF_8);
    return new ConsumerRecord<>(topic, 0, 0, key.getBytes(UTF_8), value);
  }
}

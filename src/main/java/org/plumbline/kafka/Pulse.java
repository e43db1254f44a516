package org.plumbline.kafka;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * A record on the samples topic that is not a frame. It goes to every partition, under a key of *
 * its own, and keeps broker time moving where no device sends.
 *
 * @param registryEnd the frames behind it are to be analysed with the registry read up to this
 *     offset; 0 asks for nothing
 */
public record Pulse(long registryEnd) {
  public static final Pulse HEARTBEAT = new Pulse(0);

  private static final byte[] KEY = "plumbline.heartbeat".getBytes(StandardCharsets.UTF_8);
  private static final String FORM = "{\"heartbeat\":true,\"registry_end\":";
  private static final Pattern VALUE = Pattern.compile(Pattern.quote(FORM) + "(\\d{1,18})}");

  /** The pulse that a record is, or null if it should be read as a frame. */
  public static @Nullable Pulse of(byte @Nullable [] key, byte @Nullable [] value) {
    if (value == null || !Arrays.equals(key, KEY)) {
      return null;
    }
    Matcher pulse = VALUE.matcher(new String(value, StandardCharsets.UTF_8));
    return pulse.matches() ? new Pulse(Long.parseLong(pulse.group(1))) : null;
  }

  List<ProducerRecord<byte[], byte[]>> records(Producer<byte[], byte[]> producer) {
    byte[] value = (FORM + registryEnd + "}").getBytes(StandardCharsets.UTF_8);
    return producer.partitionsFor(Topic.SAMPLES.id()).stream()
        .map(each -> new ProducerRecord<>(each.topic(), each.partition(), KEY, value))
        .toList();
  }
}

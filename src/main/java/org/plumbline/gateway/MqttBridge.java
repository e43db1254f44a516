package org.plumbline.gateway;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.plumbline.domain.Frame;
import org.plumbline.wire.Frames;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Carries frames from {@code plumbline/frames/DEVICE} to Kafka. A broker does not say who sent a
 * message, so each starts with a line that holds the device's token.
 */
final class MqttBridge implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MqttBridge.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FRAMES = "plumbline/frames/";
  private static final String REFUSED = "plumbline/refused/";
  private static final int LONGEST_TOKEN = 200;
  private static final int ANSWERS_PER_SECOND = 50;
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final Intake intake;
  private final MqttLink link;
  private final Allowance answers =
      new Allowance(ANSWERS_PER_SECOND, ANSWERS_PER_SECOND, System.nanoTime());
  private final Worker worker;

  MqttBridge(MqttSettings broker, Intake intake) {
    this.intake = intake;
    link = new MqttLink(broker, FRAMES + "#");
    worker = new Worker("gateway-mqtt", this::carry);
  }

  private void carry() throws InterruptedException {
    List<Mqtt5Publish> messages = link.receive();
    List<Frame> frames = new ArrayList<>();
    for (Mqtt5Publish message : messages) {
      String topic = message.getTopic().toString();
      String device = topic.substring(Math.min(topic.length(), FRAMES.length()));
      try {
        frames.add(admit(device, message.getPayloadAsBytes()));
      } catch (Refusal refusal) {
        answer(device, refusal);
      }
    }
    while (!stored(frames)) {
      Thread.sleep(RETRY.toMillis());
    }
    messages.forEach(Mqtt5Publish::acknowledge);
  }

  private Frame admit(String device, byte[] payload) throws Refusal {
    int end = 0;
    while (end < Math.min(payload.length, LONGEST_TOKEN) && payload[end] != '\n') {
      end++;
    }
    String secret = new String(payload, 0, end, StandardCharsets.UTF_8).strip();
    Sender sender =
        intake.identify(secret, "send it as the message's first line, before the frame");
    intake.requireDevice(sender, device);
    return intake.admit(
        sender, Arrays.copyOfRange(payload, Math.min(end + 1, payload.length), payload.length));
  }

  /** After a failure all are sent again, to keep their order. The monitor drops repeats. */
  private boolean stored(List<Frame> frames) throws InterruptedException {
    try {
      CompletableFuture.allOf(
              frames.stream().map(intake::store).toArray(CompletableFuture<?>[]::new))
          .get();
      return true;
    } catch (ExecutionException | KafkaException e) {
      LOG.warn("Kafka did not take frames from MQTT ({}); trying again", e.getMessage());
      return false;
    }
  }

  private void answer(String device, Refusal refusal) {
    if (device.length() <= Frames.MAX_ID_CHARS && answers.take(1, System.nanoTime())) {
      link.tell(
          REFUSED + device,
          JSON.valueToTree(refusal.answer()).toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  boolean connected() {
    return link.connected();
  }

  @Override
  public void close() {
    worker.close();
    link.close();
  }
}

package org.plumbline.gateway;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;

/** A running gateway. */
public final class Gateway implements AutoCloseable {
  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final URI url;

  private Gateway(GatewaySettings settings) {
    try {
      Publisher publisher = new Publisher(impatient(settings.kafka()));
      closers.push(publisher::close);
      Senders senders = new Senders(settings);
      closers.push(senders::close);
      Intake intake = new Intake(senders, publisher, settings.framesPerSecond());
      MqttBridge bridge = settings.mqtt() == null ? null : new MqttBridge(settings.mqtt(), intake);
      if (bridge != null) {
        closers.push(bridge::close);
      }
      HttpDoor http =
          new HttpDoor(
              settings.host(),
              settings.port(),
              intake,
              () ->
                  new Health(
                      senders.kafkaAnswers(),
                      bridge == null ? null : bridge.connected(),
                      intake.stored(),
                      intake.refused()));
      closers.push(http::close);
      String host = settings.host().contains(":") ? "[" + settings.host() + "]" : settings.host();
      url = URI.create("http://" + host + ":" + http.port());
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns once it knows every token and takes frames. The topics must exist. */
  public static Gateway start(GatewaySettings settings) {
    return new Gateway(settings);
  }

  /** A device would rather hear "not stored" than be kept waiting. */
  private static KafkaSettings impatient(KafkaSettings kafka) {
    Map<String, String> properties = new HashMap<>(kafka.properties());
    properties.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, "3000");
    return new KafkaSettings(kafka.bootstrap(), properties);
  }

  /** Where it listens, without a path. */
  public URI url() {
    return url;
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}

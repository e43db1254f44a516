package org.plumbline.gateway;

import com.hivemq.client.mqtt.MqttGlobalPublishFilter;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.lifecycle.MqttClientDisconnectedContext;
import com.hivemq.client.mqtt.mqtt5.Mqtt5BlockingClient;
import com.hivemq.client.mqtt.mqtt5.Mqtt5Client;
import com.hivemq.client.mqtt.mqtt5.Mqtt5ClientBuilder;
import com.hivemq.client.mqtt.mqtt5.message.publish.Mqtt5Publish;
import com.hivemq.client.mqtt.mqtt5.message.subscribe.Mqtt5RetainHandling;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.plumbline.domain.InputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A lasting session with the broker: what is not acknowledged stays there and comes again. */
final class MqttLink implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(MqttLink.class);
  private static final Duration SESSION = Duration.ofDays(1);
  private static final int KEEP_ALIVE_SECONDS = 10;
  private static final int UNACKNOWLEDGED = 256;

  /** The broker drops anything larger without a word, so leave room to refuse it with one. */
  private static final int MAX_PACKET_BYTES = 2 * Intake.MAX_BYTES;

  private final MqttSettings broker;
  private final Mqtt5BlockingClient client;
  private final Mqtt5BlockingClient.Mqtt5Publishes incoming;
  private volatile boolean wanted;

  /** Returns once it is subscribed; a broker that is wrongly named is refused at once. */
  MqttLink(MqttSettings broker, String topicFilter) {
    this.broker = broker;
    client = builder(broker).addDisconnectedListener(this::lost).buildBlocking();
    incoming = client.publishes(MqttGlobalPublishFilter.ALL, true);
    try {
      client
          .connectWith()
          .cleanStart(false)
          .sessionExpiryInterval(SESSION.toSeconds())
          .keepAlive(KEEP_ALIVE_SECONDS)
          .restrictions()
          .receiveMaximum(UNACKNOWLEDGED)
          .maximumPacketSize(MAX_PACKET_BYTES)
          .applyRestrictions()
          .send();
      client
          .subscribeWith()
          .topicFilter(topicFilter)
          .qos(MqttQos.AT_LEAST_ONCE)
          .retainHandling(Mqtt5RetainHandling.DO_NOT_SEND)
          .send();
      wanted = true;
    } catch (RuntimeException e) {
      close();
      throw new InputException(
          "%s did not take us (%s); check --mqtt, the login, and that it speaks MQTT 5"
              .formatted(broker, e.getMessage()),
          e);
    }
  }

  private static Mqtt5ClientBuilder builder(MqttSettings broker) {
    Mqtt5ClientBuilder builder =
        Mqtt5Client.builder()
            .identifier(broker.clientId())
            .serverHost(broker.host())
            .serverPort(broker.port());
    if (broker.tls()) {
      builder = builder.sslWithDefaultConfig();
    }
    String user = System.getenv("PLUMBLINE_MQTT_USER");
    String password = Objects.requireNonNullElse(System.getenv("PLUMBLINE_MQTT_PASSWORD"), "");
    return user == null || user.isEmpty()
        ? builder
        : builder
            .simpleAuth()
            .username(user)
            .password(password.getBytes(StandardCharsets.UTF_8))
            .applySimpleAuth();
  }

  private void lost(MqttClientDisconnectedContext loss) {
    if (wanted && loss.getReconnector().getAttempts() == 0) {
      LOG.warn("lost {} ({}); trying again each second", broker, loss.getCause().getMessage());
    }
    loss.getReconnector().reconnect(wanted).delay(1, TimeUnit.SECONDS);
  }

  /** Waits for a message, and takes those behind it too. */
  List<Mqtt5Publish> receive() throws InterruptedException {
    List<Mqtt5Publish> messages = new ArrayList<>(List.of(incoming.receive()));
    Stream.generate(incoming::receiveNow)
        .takeWhile(Optional::isPresent)
        .limit(UNACKNOWLEDGED)
        .forEach(next -> messages.add(next.orElseThrow()));
    return messages;
  }

  /** Sends at most once, without waiting. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on its arrival.
  void tell(String topic, byte[] payload) {
    client.toAsync().publishWith().topic(topic).payload(payload).send();
  }

  boolean connected() {
    return client.getState().isConnected();
  }

  @Override
  public void close() {
    wanted = false;
    // Closing the stream first would acknowledge what is still in it.
    client.toAsync().disconnect().exceptionally(alreadyGone -> null).join();
    incoming.close();
  }
}

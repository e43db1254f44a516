package org.plumbline.gateway;

import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.kafka.KafkaSettings;

/**
 * How the gateway is set up.
 *
 * @param port 0 for any free one
 * @param mqtt the broker to bridge from, or null for HTTP alone
 * @param framesPerSecond what one device may send in the long run
 */
public record GatewaySettings(
    KafkaSettings kafka, String host, int port, @Nullable MqttSettings mqtt, int framesPerSecond) {
  public static final int DEFAULT_PORT = 8090;
  public static final int DEFAULT_FRAMES_PER_SECOND = 200;

  public GatewaySettings {
    if (port < 0 || port > 65_535) {
      throw new InputException("the gateway's port is " + port + "; give 1 to 65535, or 0 for any");
    }
    if (framesPerSecond < 1) {
      throw new InputException("--frames-per-second is " + framesPerSecond + "; give 1 or more");
    }
  }

  public GatewaySettings(KafkaSettings kafka, String host, int port, @Nullable MqttSettings mqtt) {
    this(kafka, host, port, mqtt, DEFAULT_FRAMES_PER_SECOND);
  }
}

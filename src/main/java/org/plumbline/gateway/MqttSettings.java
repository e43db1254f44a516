package org.plumbline.gateway;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.domain.InputException;

/**
 * An MQTT 5 broker. The login comes from {@code PLUMBLINE_MQTT_USER} and {@code
 * PLUMBLINE_MQTT_PASSWORD}.
 *
 * @param clientId names the session in which the broker keeps frames while the gateway is away
 */
public record MqttSettings(String host, int port, boolean tls, String clientId) {
  public static final String DEFAULT_CLIENT_ID = "plumbline-gateway";

  private static final Pattern ADDRESS =
      Pattern.compile("(?:(mqtts?)://)?([\\w.-]+|\\[[\\p{XDigit}:]+\\])(?::(\\d{1,5}))?/?");

  /** Reads {@code mqtt://host:port} or {@code mqtts://host:port}. */
  public static MqttSettings at(String url) {
    Matcher address = ADDRESS.matcher(url);
    if (!address.matches()
        || (address.group(3) != null && Integer.parseInt(address.group(3)) > 65_535)) {
      // The text is not repeated: it may hold a password.
      throw new InputException(
          "--mqtt is not mqtt://HOST:PORT or mqtts://HOST:PORT; a login goes in "
              + "PLUMBLINE_MQTT_USER and PLUMBLINE_MQTT_PASSWORD");
    }
    boolean tls = "mqtts".equals(address.group(1));
    int usualPort = tls ? 8883 : 1883;
    return new MqttSettings(
        address.group(2),
        address.group(3) == null ? usualPort : Integer.parseInt(address.group(3)),
        tls,
        DEFAULT_CLIENT_ID);
  }

  public MqttSettings withClientId(String id) {
    return new MqttSettings(host, port, tls, id);
  }

  @Override
  public String toString() {
    return "the MQTT broker at " + host + ":" + port;
  }
}

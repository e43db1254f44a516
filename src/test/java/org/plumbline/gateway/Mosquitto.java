package org.plumbline.gateway;

import static org.awaitility.Awaitility.await;

import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import com.hivemq.client.mqtt.mqtt3.Mqtt3Client;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.plumbline.embedded.Ports;
import org.plumbline.testing.Needs;

/** A real MQTT broker on loopback. It forgets everything when it stops. */
final class Mosquitto implements AutoCloseable {
  private final Path program = Needs.program("mosquitto");
  private final int port = Ports.free();
  private final Path config;
  private Process process;

  Mosquitto(Path folder) throws IOException {
    config =
        Files.writeString(
            folder.resolve("mosquitto.conf"),
            "listener " + port + " " + Ports.LOOPBACK + "\nallow_anonymous true\n");
    start();
  }

  void start() throws IOException {
    process =
        new ProcessBuilder(program.toString(), "-c", config.toString())
            .redirectErrorStream(true)
            .redirectOutput(config.resolveSibling("mosquitto.log").toFile())
            .start();
    await()
        .atMost(Duration.ofSeconds(30))
        .ignoreExceptions()
        .untilAsserted(() -> new Socket(Ports.LOOPBACK, port).close());
  }

  MqttSettings settings() {
    return MqttSettings.at("mqtt://" + Ports.LOOPBACK + ":" + port);
  }

  /** A client that speaks MQTT 3.1.1, as small sensors do. */
  Mqtt3BlockingClient device() {
    Mqtt3BlockingClient client =
        Mqtt3Client.builder().serverHost(Ports.LOOPBACK).serverPort(port).buildBlocking();
    client.connect();
    return client;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}

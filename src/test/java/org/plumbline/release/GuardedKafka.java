package org.plumbline.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.plumbline.embedded.EmbeddedKafka;
import org.plumbline.embedded.Ports;
import org.plumbline.kafka.KafkaSettings;

/** A broker that jobs reach only over TLS with a SCRAM login. The test has an open port too. */
final class GuardedKafka implements AutoCloseable {
  static final String PASSWORD = "KAFKA_PASSWORD";
  private static final String STORE_PASSWORD = "KAFKA_STORE_PASSWORD";
  private static final String LOGIN = "org.apache.kafka.common.security.scram.ScramLoginModule";

  private static final String YAML =
      """
      kafka:
        bootstrap: 127.0.0.1:%d
        properties:
          security.protocol: SASL_SSL
          sasl.mechanism: SCRAM-SHA-512
          sasl.jaas.config: %s required username="plumbline" password="${env:%s}";
          ssl.truststore.type: PKCS12
          ssl.truststore.location: %s
          ssl.truststore.password: ${env:%s}
      """;

  private final String password = UUID.randomUUID().toString();
  private final String storePassword = UUID.randomUUID().toString();
  private final int openPort = Ports.free();
  private final int guardedPort = Ports.free();
  private final Path folder;
  private final Path keys;
  private EmbeddedKafka broker;

  GuardedKafka(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    keys = folder.resolve("broker.p12");
    makeCertificate();
    start();
    var mechanism = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
    var user = new UserScramCredentialUpsertion("plumbline", mechanism, password);
    try (Admin admin = Admin.create(open().consumer())) {
      admin
          .alterUserScramCredentials(List.of(user))
          .all()
          .toCompletionStage()
          .toCompletableFuture()
          .join();
    }
  }

  private void makeCertificate() throws IOException {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool"));
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1"));
    command.addAll(List.of("-keystore", keys, "-storepass", storePassword));
    assertThat(new Program(folder, Map.of(), command).finish().status()).isZero();
  }

  void start() throws IOException {
    String both =
        "PLAINTEXT://127.0.0.1:%d,SASL_SSL://127.0.0.1:%d".formatted(openPort, guardedPort);
    String controller = "127.0.0.1:" + Ports.free();
    broker =
        EmbeddedKafka.start(
            folder.resolve("data"),
            openPort,
            Map.of(
                "listeners",
                both + ",CONTROLLER://" + controller,
                "advertised.listeners",
                both,
                "controller.quorum.voters",
                "1@" + controller,
                "listener.security.protocol.map",
                "PLAINTEXT:PLAINTEXT,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "SCRAM-SHA-512",
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                LOGIN + " required;",
                "ssl.keystore.type",
                "PKCS12",
                "ssl.keystore.location",
                keys.toString(),
                "ssl.keystore.password",
                storePassword));
  }

  KafkaSettings open() {
    return broker.settings();
  }

  /** The {@code kafka} part of a job's settings file. */
  String yaml() {
    return YAML.formatted(guardedPort, LOGIN, PASSWORD, keys, STORE_PASSWORD);
  }

  /** A command's options for the same. A {@code name: value} line is a Java property too. */
  List<Object> options() throws IOException {
    Path file =
        Files.writeString(folder.resolve("client.properties"), yaml().split("properties:")[1]);
    return List.of("--kafka", "127.0.0.1:" + guardedPort, "--kafka-config", file);
  }

  /** The environment variables that {@link #yaml} names. */
  Map<String, String> secrets() {
    return Map.of(PASSWORD, password, STORE_PASSWORD, storePassword);
  }

  /** Stops the broker, which {@link #start} brings back with its data and ports. */
  @Override
  public void close() {
    broker.close();
  }
}

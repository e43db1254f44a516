package org.plumbline.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Device;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Mount;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.embedded.Ports;
import org.plumbline.gateway.DeviceToken;
import org.plumbline.gateway.Gateway;
import org.plumbline.gateway.GatewaySettings;
import org.plumbline.gateway.MqttSettings;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.wire.Frames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline gateway}. */
@Command(
    name = "gateway",
    description = "Take frames over HTTP and MQTT, and issue devices' tokens.")
final class GatewayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private KafkaOptions kafka;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: ${DEFAULT-VALUE}).")
  private String host = Ports.LOOPBACK;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "0 for any (default: ${DEFAULT-VALUE}).")
  private int port = GatewaySettings.DEFAULT_PORT;

  @Option(
      names = "--mqtt",
      paramLabel = "URL",
      description = "A broker to bridge: mqtt://HOST:PORT or mqtts://HOST:PORT.")
  private @Nullable String mqtt;

  @Option(
      names = "--mqtt-client-id",
      paramLabel = "ID",
      description = "The bridge's session at the broker (default: ${DEFAULT-VALUE}).")
  private String clientId = MqttSettings.DEFAULT_CLIENT_ID;

  @Option(
      names = "--frames-per-second",
      paramLabel = "N",
      description = "What one device may send (default: ${DEFAULT-VALUE}).")
  private int framesPerSecond = GatewaySettings.DEFAULT_FRAMES_PER_SECOND;

  @Override
  public Integer call() throws IOException {
    MqttSettings broker = mqtt == null ? null : MqttSettings.at(mqtt).withClientId(clientId);
    GatewaySettings settings =
        new GatewaySettings(kafka.connect(), host, port, broker, framesPerSecond);
    try (Lifetime lifetime = new Lifetime();
        Gateway gateway = Gateway.start(settings)) {
      spec.commandLine().getOut().println("ready gateway=" + gateway.url());
      spec.commandLine().getOut().flush();
      lifetime.await();
    }
    return 0;
  }

  @Command(description = "Print a new token for a device. Its old one stops working.")
  void token(@Parameters(paramLabel = "DEVICE") String id, @Mixin KafkaOptions options) {
    if (id.isBlank() || id.length() > Frames.MAX_ID_CHARS) {
      throw new InputException(
          "a device id has 1 to " + Frames.MAX_ID_CHARS + " characters; give such an id");
    }
    KafkaSettings settings = connect(options);
    Optional<Device> known = registered(settings, id);
    DeviceToken token = DeviceToken.issue();
    put(settings, known.orElse(new Device(id, "", Mount.UNKNOWN)), token.sha256());
    if (known.isEmpty()) {
      spec.commandLine().getErr().println("registered '" + id + "'; nobody wears it yet");
    }
    spec.commandLine().getOut().println(token.secret());
  }

  @Command(description = "Take a device's token away. It stays registered.")
  void revoke(@Parameters(paramLabel = "DEVICE") String id, @Mixin KafkaOptions options) {
    KafkaSettings settings = connect(options);
    Device device =
        registered(settings, id)
            .orElseThrow(
                () ->
                    new InputException(
                        "'" + id + "' is not registered; see 'plumbline registry list'"));
    put(settings, device, "");
    spec.commandLine().getOut().println("revoked the token of " + id);
  }

  /** The Kafka options may stand before the subcommand or after it. */
  private KafkaSettings connect(KafkaOptions own) {
    return (spec.commandLine().getParseResult().matchedOptions().isEmpty() ? own : kafka).connect();
  }

  private static Optional<Device> registered(KafkaSettings settings, String id) {
    return RegistryStore.readAll(settings).stream()
        .filter(PutDevice.class::isInstance)
        .map(change -> ((PutDevice) change).device())
        .filter(device -> device.id().equals(id))
        .findFirst();
  }

  private static void put(KafkaSettings settings, Device device, String tokenSha256) {
    try (Publisher publisher = new Publisher(settings)) {
      RegistryStore.put(
          publisher,
          List.of(
              new PutDevice(
                  new Device(device.id(), device.subject(), device.mount(), tokenSha256))));
    }
  }
}

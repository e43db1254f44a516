package org.plumbline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Device;
import org.plumbline.domain.InputException;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.RegistryChange.PutDevice;
import org.plumbline.domain.RegistryChange.PutPerson;
import org.plumbline.domain.RegistryChange.RemoveDevice;
import org.plumbline.domain.RegistryChange.RemovePerson;
import org.plumbline.kafka.KafkaSettings;
import org.plumbline.kafka.Publisher;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.recording.RegistryFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code plumbline registry}. */
@Command(name = "registry", description = "Load, list and remove people and devices.")
final class RegistryCommand {
  @Spec private CommandSpec spec;

  @Command(description = "Add or replace the people and devices in a CSV or YAML file.")
  void load(
      @Parameters(paramLabel = "FILE") Path file,
      @Mixin TableOptions saved,
      @Mixin KafkaOptions options) {
    List<RegistryChange> changes = RegistryFile.read(file, saved.overrides());
    KafkaSettings kafka = options.connect();
    put(kafka, keepingTokens(changes, RegistryStore.readAll(kafka)));
    out()
        .printf(
            "registered people: %d, devices: %d%n",
            changes.stream().filter(PutPerson.class::isInstance).distinct().count(),
            changes.stream().filter(PutDevice.class::isInstance).count());
  }

  @Command(description = "Print the registry as CSV that 'load' reads.")
  void list(@Mixin KafkaOptions kafka) {
    RegistryTable.write(RegistryStore.readAll(kafka.connect()), out());
  }

  @Command(description = "Discharge a person: their alerts end and their devices are freed.")
  void discharge(@Parameters(paramLabel = "SUBJECT") String subject, @Mixin KafkaOptions options) {
    KafkaSettings kafka = options.connect();
    List<RegistryChange> known = RegistryStore.readAll(kafka);
    if (known.stream()
        .noneMatch(c -> c instanceof PutPerson p && p.person().id().equals(subject))) {
      throw notRegistered(subject);
    }
    List<RegistryChange> changes = new ArrayList<>(List.of(new RemovePerson(subject)));
    for (RegistryChange change : known) {
      if (change instanceof PutDevice put && put.device().subject().equals(subject)) {
        Device worn = put.device();
        changes.add(new PutDevice(new Device(worn.id(), "", worn.mount(), worn.tokenSha256())));
      }
    }
    put(kafka, changes);
    out().println("discharged " + subject);
  }

  @Command(description = "Forget a device, and its gateway token.")
  void forget(@Parameters(paramLabel = "DEVICE") String device, @Mixin KafkaOptions options) {
    KafkaSettings kafka = options.connect();
    if (RegistryStore.readAll(kafka).stream()
        .noneMatch(c -> c instanceof PutDevice put && put.device().id().equals(device))) {
      throw notRegistered(device);
    }
    put(kafka, List.of(new RemoveDevice(device)));
    out().println("forgot " + device);
  }

  /** Files hold no gateway tokens, and loading one must not lock its devices out. */
  private static List<RegistryChange> keepingTokens(
      List<RegistryChange> changes, List<RegistryChange> known) {
    Map<String, String> tokens = new HashMap<>();
    for (RegistryChange change : known) {
      if (change instanceof PutDevice put) {
        tokens.put(put.device().id(), put.device().tokenSha256());
      }
    }
    List<RegistryChange> kept = new ArrayList<>();
    for (RegistryChange change : changes) {
      if (change instanceof PutDevice put && put.device().tokenSha256().isEmpty()) {
        Device given = put.device();
        String token = tokens.getOrDefault(given.id(), "");
        kept.add(new PutDevice(new Device(given.id(), given.subject(), given.mount(), token)));
      } else {
        kept.add(change);
      }
    }
    return kept;
  }

  private static void put(KafkaSettings kafka, List<RegistryChange> changes) {
    try (Publisher publisher = new Publisher(kafka)) {
      RegistryStore.put(publisher, changes);
    }
  }

  private static InputException notRegistered(String id) {
    return new InputException("'" + id + "' is not registered; see 'plumbline registry list'");
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}

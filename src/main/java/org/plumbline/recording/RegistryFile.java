package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.domain.Device;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * People and their devices, from YAML or from a table. A table has a row for each device, and for
 * each person who has none.
 */
public final class RegistryFile {
  private static final Logger LOG = LoggerFactory.getLogger(RegistryFile.class);
  private static final String[] DEVICE = {"device", "device_id"};

  private final Map<String, Person> people = new LinkedHashMap<>();
  private final Map<String, Device> devices = new LinkedHashMap<>();

  private RegistryFile() {}

  /** Everything in the file, people first. One bad row refuses the whole file. */
  public static List<RegistryChange> read(Path file, Overrides said) {
    boolean yaml = file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(ya?ml|json)(\\.gz)?");
    Table table = yaml ? RegistryYaml.read(file, said) : Table.read(file, said);
    // Nobody may drop out of a ward's registry over a damaged line.
    for (String note : table.assumptions()) {
      if (note.contains(TableText.CUT_SHORT)) {
        throw new InputException(
            file + note.substring(Folder.name(file).length()) + "; complete or remove it");
      }
      LOG.warn("{}", note);
    }
    RegistryFile registry = new RegistryFile();
    for (Table.Row row : table.rows()) {
      registry.add(row);
    }
    List<RegistryChange> changes = new ArrayList<>();
    registry.people.values().forEach(person -> changes.add(new RegistryChange.PutPerson(person)));
    registry.devices.values().forEach(device -> changes.add(new RegistryChange.PutDevice(device)));
    return changes;
  }

  private void add(Table.Row row) {
    String subject = row.first(Setting.SUBJECT.columns());
    subject = subject.isEmpty() ? row.text("id") : subject;
    String device = row.first(DEVICE);
    if (subject.isEmpty() && device.isEmpty()) {
      throw new InputException(row.where() + ": names nobody; fill the column subject or device");
    }
    if (!subject.isEmpty()) {
      addPerson(subject, row);
    }
    if (!device.isEmpty()) {
      addDevice(device, subject, row);
    }
  }

  /** A person's second row may repeat their details or leave them out. */
  private void addPerson(String id, Table.Row row) {
    Person bare = Person.unregistered(id);
    Person person = row.explain(() -> PersonColumns.read(id, row));
    Person earlier = people.getOrDefault(id, bare);
    if (earlier.equals(bare)) {
      people.put(id, person);
    } else if (!person.equals(bare) && !person.equals(earlier)) {
      throw row.refusal("subject", id, "is described otherwise further up; make the two agree");
    }
  }

  private void addDevice(String id, String subject, Table.Row row) {
    String digest = row.text("token_sha256").toLowerCase(Locale.ROOT);
    if (!digest.matches("([0-9a-f]{64})?")) {
      throw new InputException(
          row.where() + ": token_sha256 is not 64 hex digits; give the digest, never the token");
    }
    Device device =
        row.explain(() -> new Device(id, subject, Overrides.NONE.with(row).mount(), digest));
    if (!devices.getOrDefault(id, device).equals(device)) {
      throw row.refusal("device", id, "is listed otherwise further up; keep one of the two");
    }
    devices.put(id, device);
  }
}

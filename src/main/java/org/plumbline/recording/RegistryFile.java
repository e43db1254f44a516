package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.plumbline.domain.Device;
import org.plumbline.domain.Limits;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;

/** People and their devices, from a table with one row for each. */
public final class RegistryFile {
  private RegistryFile() {}

  /** Everything in the file, people first. One bad row refuses the whole file. */
  public static List<RegistryChange> read(Path file) {
    List<RegistryChange> changes = new ArrayList<>();
    for (Table.Row row : Table.read(file).rows()) {
      String subject = row.text("subject");
      changes.add(new RegistryChange.PutPerson(row.explain(() -> person(subject, row))));
      if (!row.text("device").isEmpty()) {
        Overrides said = Overrides.NONE;
        for (Setting setting : Setting.values()) {
          said = said.with(setting, row.first(setting.columns()));
        }
        changes.add(
            new RegistryChange.PutDevice(
                new Device(row.text("device"), subject, Manifest.mount(said))));
      }
    }
    return changes;
  }

  static Person person(String id, Table.Row row) {
    Limits usual = Limits.DEFAULT;
    return new Person(
        id,
        row.text("ward"),
        row.text("bed"),
        row.optionalNumber("height_cm"),
        row.optionalNumber("h1_cm"),
        row.optionalNumber("h2_cm"),
        row.text("wheelchair").matches("(?i)yes|true|1"),
        row.text("needs_help").matches("(?i)yes|true|1"),
        new Limits(
            limit(row, "envelope_deg", usual.envelopeDeg()),
            limit(row, "unstable_deg", usual.unstableDeg()),
            limit(row, "forward_deg", usual.forwardDeg()),
            limit(row, "back_deg", usual.backDeg()),
            limit(row, "side_deg", usual.sideDeg()),
            limit(row, "hard_deg", usual.hardDeg()),
            limit(row, "excessive_seconds", usual.excessiveSeconds())));
  }

  private static double limit(Table.Row row, String column, double usual) {
    return Objects.requireNonNullElse(row.optionalNumber(column), usual);
  }
}

package org.plumbline.recording;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Axis;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.Placement;

/** Makes entries from the rows of a manifest, and from files that no manifest describes. */
final class Manifest {
  private Manifest() {}

  static boolean isOne(Path file) {
    try (BufferedReader text = Table.text(file)) {
      return List.of(String.valueOf(text.readLine()).split(",", -1)).contains("file");
    } catch (IOException e) {
      throw new InputException(file + ": cannot be read; check the path", e);
    }
  }

  static Entry entry(Path manifest, Table.Row row, Overrides flags) {
    return row.explain(
        () -> {
          Overrides said = flags;
          for (Setting setting : Setting.values()) {
            said = said.with(setting, row.first(setting.columns()));
          }
          String name = row.text("file");
          Map<String, String> columns = new LinkedHashMap<>(row.cells());
          columns.remove("file");
          columns.remove("subject");
          return new Entry(
              name,
              List.of(manifest.resolveSibling(name)),
              RegistryFile.person(said.get(Setting.SUBJECT).orElse(name), row),
              mount(said),
              row.text("label"),
              row.optionalNumber("start_s"),
              row.optionalNumber("end_s"),
              columns,
              said);
        });
  }

  static Entry bare(String name, List<Path> files, Overrides said) {
    Person person =
        Person.unregistered(said.get(Setting.SUBJECT).orElse(name.replaceFirst("\\..*", "")));
    return new Entry(name, files, person, mount(said), "", null, null, Map.of(), said);
  }

  static Mount mount(Overrides said) {
    return new Mount(
        said.get(Setting.PLACEMENT)
            .map(text -> Labels.parse(Placement.class, "placement", text))
            .orElse(Mount.UNKNOWN.placement()),
        said.get(Setting.UP).map(Axis::parse).orElse(null),
        said.get(Setting.FORWARD).map(Axis::parse).orElse(null));
  }
}

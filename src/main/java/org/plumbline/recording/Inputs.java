package org.plumbline.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.InputException;

/**
 * The recordings that some paths stand for.
 *
 * @param problems one line for each manifest row or path that could not be used
 * @param assumptions what was guessed or left out in reading manifests and folders
 */
public record Inputs(List<Entry> entries, List<String> problems, List<String> assumptions) {
  private static final int DEEPEST = 6;

  /** Resolves recordings, folders and manifests. Throws only if nothing at all can be used. */
  public static Inputs resolve(List<Path> paths, Overrides overrides) {
    Inputs found = new Inputs(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Path> loose = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path) || isManifest(path, overrides)) {
        found.addFiles(loose, "", overrides);
        loose.clear();
        found.attempt(() -> found.addListing(path, overrides));
      } else if (Files.exists(path)) {
        loose.add(path);
      } else {
        found.problems.add(path + ": no such file or folder; check the path");
      }
    }
    found.addFiles(loose, "", overrides);
    if (found.entries.isEmpty()) {
      throw new InputException(
          found.problems.isEmpty() ? "no recording was named; give one" : found.problems.get(0));
    }
    return new Inputs(
        List.copyOf(found.entries), List.copyOf(found.problems), List.copyOf(found.assumptions));
  }

  /** The entries, for work that must not go on without one of them. */
  public List<Entry> requireAll() {
    if (!problems.isEmpty()) {
      throw new InputException(problems.get(0));
    }
    return entries;
  }

  private void addListing(Path path, Overrides said) {
    if (!Files.isDirectory(path)) {
      addManifest(path, said);
      return;
    }
    int before = entries.size() + problems.size();
    addFolder(path, "", 0, said);
    if (entries.size() + problems.size() == before) {
      throw new InputException(
          path + ": holds no recording; give a folder of CSV, text or xlsx files");
    }
  }

  private void addManifest(Path manifest, Overrides said) {
    // --sheet is the manifest's if that sheet lists files, and otherwise the recordings'.
    Overrides encoding =
        Overrides.NONE.with(Setting.ENCODING, said.get(Setting.ENCODING).orElse(null));
    Table table = Table.read(manifest, listsFiles(manifest, said) ? said : encoding);
    assumptions.addAll(table.assumptions());
    for (Table.Row row : table.rows()) {
      attempt(() -> entries.add(Manifest.entry(manifest, row, said)));
    }
  }

  private void addFolder(Path folder, String prefix, int depth, Overrides said) {
    List<Path> files = Folder.dataFiles(folder);
    if (depth > 0 && Folder.holdsResults(files)) {
      assumptions.add(folder + ": holds the results of an earlier run, and was left out");
      return;
    }
    List<Path> manifests = files.stream().filter(Folder::namesManifest).toList();
    if (manifests.isEmpty()) {
      manifests = files.stream().filter(file -> isManifest(file, said)).toList();
    }
    if (!manifests.isEmpty()) {
      if (manifests.size() > 1) {
        throw new InputException(folder + ": holds several manifests; name the one to read");
      }
      addManifest(manifests.get(0), said);
      return;
    }
    List<Path> parts = files.stream().filter(Folder::namesOnlySensor).toList();
    if (!parts.isEmpty()) {
      String name = depth == 0 ? Folder.name(folder) : prefix.substring(0, prefix.length() - 1);
      attempt(() -> entries.add(Manifest.bare(name, parts, said)));
      addFiles(
          files.stream().filter(file -> !parts.contains(file) && holdsSignal(file, said)).toList(),
          prefix,
          said);
      return;
    }
    addFiles(files, prefix, said);
    for (Path inner : Folder.list(folder)) {
      if (Files.isDirectory(inner) && !Files.isSymbolicLink(inner) && depth < DEEPEST) {
        attempt(() -> addFolder(inner, prefix + Folder.name(inner) + "/", depth + 1, said));
      } else if (Files.isDirectory(inner)) {
        assumptions.add(
            inner + ": is a link or lies too deep, and was left out; name it to read it");
      }
    }
  }

  private void addFiles(List<Path> files, String prefix, Overrides said) {
    for (List<Path> parts : Folder.recordings(files)) {
      attempt(
          () ->
              entries.add(
                  Manifest.bare(prefix + Folder.name(parts.get(0)), List.copyOf(parts), said)));
    }
  }

  private static boolean isManifest(Path file, Overrides said) {
    return Folder.namesManifest(file) || listsFiles(file, said);
  }

  /** A file that cannot be read at all counts as a recording: opening it then tells the cause. */
  private static boolean listsFiles(Path file, Overrides said) {
    try {
      return Manifest.isOne(file, said);
    } catch (InputException e) {
      return false;
    }
  }

  /** Apps put location, light, battery and the like beside the sensors that we use. */
  private boolean holdsSignal(Path file, Overrides said) {
    try {
      Manifest.bare(Folder.name(file), List.of(file), said).open().close();
      return true;
    } catch (InputException e) {
      assumptions.add("left out " + e.getMessage());
      return false;
    }
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
  }
}

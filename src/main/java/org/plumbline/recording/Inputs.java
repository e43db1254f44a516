package org.plumbline.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.domain.InputException;

/**
 * The recordings that some paths stand for.
 *
 * @param problems one line for each manifest row or path that could not be used
 */
public record Inputs(List<Entry> entries, List<String> problems) {
  /** Resolves recordings, folders and manifests. Throws only if nothing at all can be used. */
  public static Inputs resolve(List<Path> paths, Overrides overrides) {
    Inputs found = new Inputs(new ArrayList<>(), new ArrayList<>());
    for (Path path : paths) {
      found.attempt(() -> found.add(path, overrides));
    }
    if (found.entries.isEmpty()) {
      throw new InputException(
          found.problems.isEmpty() ? "no recording was named; give one" : found.problems.get(0));
    }
    return new Inputs(List.copyOf(found.entries), List.copyOf(found.problems));
  }

  /** The entries, for work that must not go on without one of them. */
  public List<Entry> requireAll() {
    if (!problems.isEmpty()) {
      throw new InputException(problems.get(0));
    }
    return entries;
  }

  private void add(Path path, Overrides overrides) {
    if (Files.isRegularFile(path.resolve("manifest.csv"))) {
      add(path.resolve("manifest.csv"), overrides);
    } else if (Files.isDirectory(path)) {
      try (Stream<Path> files = Files.list(path)) {
        files.sorted().forEach(file -> attempt(() -> add(file, overrides)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    } else if (Manifest.isOne(path)) {
      for (Table.Row row : Table.read(path).rows()) {
        attempt(() -> entries.add(Manifest.entry(path, row, overrides)));
      }
    } else {
      entries.add(Manifest.bare(path.getFileName().toString(), List.of(path), overrides));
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

package org.plumbline.recording;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Person;

/** Makes entries from the rows of a manifest, and from files that no manifest describes. */
final class Manifest {
  private static final String[] FILE = {
    "file", "filename", "files", "file_path", "path", "recording"
  };
  private static final int JUDGED_LINES = 120;

  private Manifest() {}

  /** Whether the file is a table with a column of files, and no table of samples. */
  static boolean isOne(Path file, Overrides said) {
    List<String> header;
    try (Lines lines = Lines.open(file, said, new Notes())) {
      header = TableText.header(file, lines.head(JUDGED_LINES));
    }
    List<String> keys = header.stream().map(Table::key).toList();
    if (Arrays.stream(FILE).map(Table::key).noneMatch(keys::contains)) {
      return false;
    }
    return header.stream().filter(name -> Meaning.of(name).part() != Meaning.Part.NONE).count() < 3;
  }

  static Entry entry(Path manifest, Table.Row row, Overrides flags) {
    return row.explain(
        () -> {
          Overrides said = flags.with(row);
          String name = row.first(FILE);
          if (name.isEmpty()) {
            throw new InputException("names no file; fill the column file or remove the row");
          }
          Double startS = row.optionalNumber("start_s");
          Double endS = row.optionalNumber("end_s");
          if ((startS != null && startS < 0)
              || (endS != null && endS <= (startS == null ? 0 : startS))) {
            throw new InputException(
                "start_s and end_s mark no stretch; give 0 <= start_s < end_s");
          }
          List<Path> files = files(manifest, name);
          return new Entry(
              name,
              files,
              PersonColumns.read(said.get(Setting.SUBJECT).orElse(Folder.stem(name)), row),
              said.mount(),
              row.text("label"),
              startS,
              endS,
              row.without(row.column(FILE), "subject"),
              said);
        });
  }

  static Entry bare(String name, List<Path> files, Overrides said) {
    Person person = Person.unregistered(said.get(Setting.SUBJECT).orElse(Folder.stem(name)));
    return new Entry(name, files, person, said.mount(), "", null, null, Map.of(), said);
  }

  /** A cell names a file, a folder, or several files with + or ; or | between them. */
  private static List<Path> files(Path manifest, String cell) {
    try {
      boolean whole = Files.exists(beside(manifest, cell));
      List<Path> files = new ArrayList<>();
      for (String name : whole ? new String[] {cell} : cell.split("[+;|]", -1)) {
        Path path = beside(manifest, name.strip());
        if (name.isBlank() || !Files.exists(path)) {
          throw new InputException(
              "no file "
                  + Notes.quote(whole || name.isBlank() ? cell : name)
                  + "; give its path from the manifest's folder");
        }
        files.addAll(Files.isDirectory(path) ? Folder.dataFiles(path) : List.of(path));
      }
      if (files.isEmpty()) {
        throw new InputException(
            "the folder " + Notes.quote(cell) + " holds no data file; check it");
      }
      return files;
    } catch (InvalidPathException e) {
      throw new InputException(
          Notes.quote(cell)
              + " cannot be a file's name here; rename the file, or use a UTF-8 locale",
          e);
    }
  }

  private static Path beside(Path manifest, String name) {
    return Stream.of(name, name.replace('\\', '/'), Normalizer.normalize(name, Normalizer.Form.NFD))
        .map(manifest::resolveSibling)
        .filter(Files::exists)
        .findFirst()
        .orElseGet(() -> manifest.resolveSibling(name));
  }
}

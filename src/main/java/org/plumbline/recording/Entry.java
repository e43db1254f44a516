package org.plumbline.recording;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;

/**
 * One recording, and what is known of it before it is opened.
 *
 * @param name as the manifest names it, else the name of its file or folder
 * @param files more than one where an app saves each sensor apart
 * @param mount its axes are null where nobody gave them
 * @param label the manifest's label for the whole recording, or empty
 * @param startS where the part to be read starts, in seconds from the first sample
 * @param endS where it ends; the sample at this time is left out
 * @param columns the manifest's row, in its order, without the file and the subject
 */
public record Entry(
    String name,
    List<Path> files,
    Person person,
    Mount mount,
    String label,
    @Nullable Double startS,
    @Nullable Double endS,
    Map<String, String> columns,
    Overrides overrides) {

  public String subject() {
    return person.id();
  }

  /** The manifest's cell, whatever the letter case and punctuation of its column's name. */
  public Optional<String> cell(String column) {
    String key = Table.key(column);
    return Optional.ofNullable(columns.get(column))
        .or(
            () ->
                columns.keySet().stream()
                    .filter(name -> Table.key(name).equals(key))
                    .findFirst()
                    .map(columns::get));
  }

  /** Whether somebody gave the placement; if not, the waist is assumed. */
  public boolean placementGiven() {
    return overrides.get(Setting.PLACEMENT).isPresent();
  }

  /** Starts reading. Throws {@code InputException} if the files cannot be understood. */
  public Recording open() {
    return new Recording(this);
  }
}

package org.plumbline.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.posturography.AgeNorm;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.Family;
import org.plumbline.posturography.Stance;
import org.plumbline.recording.Table;

/**
 * Some rows of a table of trials, and whose they are.
 *
 * @param personColumn empty if the table names nobody, so that each row is another person
 * @param name the group that these rows are, or empty
 */
public record Cohort(Table table, String personColumn, String name, List<Table.Row> rows) {
  private static final List<String> PERSON_COLUMNS = List.of("subject", "participant", "person");
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null");

  /** The rows that meet every condition in {@code where}. */
  public static Cohort of(Table table, @Nullable String personColumn, List<String> where) {
    if (table.rows().isEmpty()) {
      throw new InputException(table.file() + ": has no rows; give a table of trials");
    }
    String person =
        personColumn != null
            ? table.require(personColumn)
            : PERSON_COLUMNS.stream().filter(table::has).findFirst().orElse("");
    Cohort cohort = new Cohort(table, person, "", table.rows());
    for (String condition : where) {
      Filter filter = Filter.parse(condition, table);
      List<Table.Row> kept = cohort.rows.stream().filter(filter).toList();
      if (kept.isEmpty()) {
        throw cohort.refusal("no row is left by " + condition + "; " + cohort.has(filter.column()));
      }
      cohort = new Cohort(table, person, "", kept);
    }
    return cohort;
  }

  static boolean isMissing(String cell) {
    return MISSING.contains(cell.strip().toLowerCase(Locale.ROOT));
  }

  /** An error about this table. */
  public InputException refusal(String causeAndCure) {
    return new InputException(table.file() + ": " + causeAndCure);
  }

  /** Says what a column holds, for a message. */
  public String has(String column) {
    return column + " has " + Words.some(values(column));
  }

  /** A column's values as they first appear. Letter case makes no difference. */
  public List<String> values(String column) {
    return List.copyOf(split(row -> cell(row, column)).keySet());
  }

  /** The rows with this value. */
  public Cohort where(String column, String value) {
    return with(name, rows.stream().filter(row -> cell(row, column).equalsIgnoreCase(value)));
  }

  /** The rows of each combination of these columns' values; with no column, all rows as one. */
  public List<Cohort> groups(List<String> columns) {
    if (columns.isEmpty()) {
      return List.of(with("", rows.stream()));
    }
    List<String> known = columns.stream().map(table::require).toList();
    return split(row -> known.stream().map(column -> label(row, column)).collect(Words.COMMAS))
        .entrySet()
        .stream()
        .map(group -> with(group.getKey(), group.getValue().stream()))
        .toList();
  }

  private static String label(Table.Row row, String column) {
    return cell(row, column).isEmpty() ? "no " + column : cell(row, column);
  }

  /** Each person's rows, in the table's order. */
  public Map<String, List<Table.Row>> people() {
    Map<String, List<Table.Row>> people = new LinkedHashMap<>();
    for (Table.Row row : rows) {
      String person = personColumn.isEmpty() ? line(row) : row.text(personColumn).strip();
      if (person.isEmpty()) {
        throw new InputException(row.where() + ": " + personColumn + " is empty; say whose it is");
      }
      people.computeIfAbsent(person, id -> new ArrayList<>()).add(row);
    }
    return people;
  }

  /** One person's rows, under their id. */
  public Cohort person(String id) {
    return with(id, people().getOrDefault(id, List.of()).stream());
  }

  /** Each person's mean of a measure. */
  public double[] personMeans(String measure) {
    return observations(measure).values().stream().mapToDouble(StatUtils::mean).toArray();
  }

  private static String line(Table.Row row) {
    return row.where().substring(row.where().lastIndexOf(", ") + 2);
  }

  /** Each person's values of a measure. Empty cells, and people with nothing else, are left out. */
  Map<String, double[]> observations(String measure) {
    Map<String, double[]> observations = new LinkedHashMap<>();
    people()
        .forEach(
            (person, own) -> {
              double[] values =
                  own.stream()
                      .mapToDouble(r -> r.number(measure))
                      .filter(Double::isFinite)
                      .toArray();
              if (values.length > 0) {
                observations.put(person, values);
              }
            });
    return observations;
  }

  /** The columns meant by a list of names, by {@code all}, or by no name at all. */
  public List<String> measures(List<String> asked) {
    if (asked.isEmpty()) {
      List<String> usual = filled(AgeNorm.DESCRIPTORS.stream());
      if (usual.isEmpty() && table.has("note") && table.has("duration_s")) {
        throw refusal("no trial gave a velocity, area or frequency; its column note says why");
      }
      if (usual.isEmpty()) {
        throw refusal("name a column with --measure; it has " + Words.some(table.columns()));
      }
      return usual;
    }
    if (asked.equals(List.of("all")) && !table.has("all")) {
      return measures(filled(Descriptor.ALL.stream().filter(d -> d.family() != Family.TIMING)));
    }
    return asked.stream().map(table::require).distinct().toList();
  }

  private List<String> filled(Stream<Descriptor> descriptors) {
    return descriptors
        .map(Descriptor::column)
        .filter(column -> rows.stream().anyMatch(row -> !isMissing(row.text(column))))
        .toList();
  }

  /** The columns that say how people stood, and that differ among one person's rows. */
  public List<String> mixedConditions() {
    return mixed(Stream.concat(Stance.COLUMNS.stream(), Stream.of("source")));
  }

  private List<String> mixed(Stream<String> columns) {
    var people = people().values();
    return columns
        .filter(table::has)
        .filter(c -> people.stream().anyMatch(own -> with("", own.stream()).values(c).size() > 1))
        .map(table::require)
        .toList();
  }

  /** A warning if rows that are taken as one person's repeats are of different conditions. */
  static List<String> warnOfMixing(Stream<Cohort> parts) {
    String mixed =
        parts
            .flatMap(
                part ->
                    Stream.concat(
                        part.mixedConditions().stream(),
                        part.mixed(Stance.OCCASION_COLUMNS.stream()).stream()))
            .distinct()
            .collect(Words.COMMAS);
    return mixed.isEmpty()
        ? List.of()
        : List.of(
            "Trials that differ in %s are taken as repeats; keep them apart with --group or --where."
                .formatted(mixed));
  }

  private static String cell(Table.Row row, String column) {
    return isMissing(row.text(column)) ? "" : row.text(column).strip();
  }

  private Cohort with(String newName, Stream<Table.Row> kept) {
    return new Cohort(table, personColumn, newName, kept.toList());
  }

  private Map<String, List<Table.Row>> split(Function<Table.Row, String> key) {
    Map<String, String> spelling = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    return rows.stream()
        .filter(row -> !key.apply(row).isEmpty())
        .collect(
            Collectors.groupingBy(
                row -> spelling.computeIfAbsent(key.apply(row), text -> text),
                LinkedHashMap::new,
                Collectors.toList()));
  }

  /**
   * A column's values with the baseline first: numbers and dates rising, else a word such as "pre"
   * or "open" before the rest.
   */
  public List<String> levels(String column) {
    List<String> levels = new ArrayList<>(values(table.require(column)));
    if (levels.stream().allMatch(Filter::isNumber)) {
      levels.sort(Filter::compare);
    } else if (levels.stream().allMatch(level -> level.matches("\\d{4}-\\d\\d-\\d\\d.*"))) {
      levels.sort(null);
    } else {
      levels.sort((one, other) -> Boolean.compare(isBaseline(other), isBaseline(one)));
    }
    return levels;
  }

  private static boolean isBaseline(String level) {
    return Arrays.stream(level.toLowerCase(Locale.ROOT).split("[^a-z]+"))
        .anyMatch(word -> word.matches("pre|before|baseline|control|open|eo|firm|off|young|quiet"));
  }
}

package org.plumbline.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.cohort.Cohort;
import org.plumbline.cohort.Design;
import org.plumbline.cohort.Outliers;
import org.plumbline.cohort.Words;
import org.plumbline.posturography.Descriptor;
import org.plumbline.posturography.TrialSettings;

/** The wording that both kinds of report share, written from the settings that were used. */
final class Prose {
  private static final int MOST_NOTES = 20;

  private Prose() {}

  /** A column's name for people. */
  static String title(String column) {
    return Descriptor.ofColumn(column).map(Descriptor::title).orElse(column);
  }

  static String titleWithoutUnit(String column) {
    return title(column).replaceFirst(" \\([^(]*\\)$", "");
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** What the data are, and how descriptors were taken from them. */
  static String descriptors(Study study, Cohort cohort, List<String> where) {
    List<String> sources = cohort.values("source");
    StringBuilder text = new StringBuilder();
    if (!where.isEmpty()) {
      text.append("Only trials with ").append(String.join(" and ", where)).append(" were used. ");
    }
    TrialSettings settings = study.settings();
    if (settings == null) {
      text.append("Descriptors were read from ").append(study.trials().file().getFileName());
      text.append(", which does not record the filter settings behind them. ");
    } else {
      text.append(
          "Mean velocity, 95% prediction ellipse area and mean frequency were taken from the path at"
              + " its own rate, after Santos and Duarte (2016). The descriptors of Quijoux et al."
              + " (2021) were taken at 25 Hz, ");
      String hertz = BigDecimal.valueOf(settings.lowPassHz()).stripTrailingZeros().toPlainString();
      text.append(
          settings.lowPassHz() == 0
              ? "with no filter. "
              : "after a fourth-order zero-phase Butterworth low-pass at " + hertz + " Hz. ");
    }
    if (sources.contains("imu_estimate")) {
      text.append(
          "For worn sensors the path is an estimate of the centre of pressure, from the tilt of"
              + " acceleration low-passed at 0.6 Hz; it is not comparable with a force plate's. ");
    }
    return text.toString().strip();
  }

  static String tests(Design design, long tests) {
    String how =
        design.paired()
            ? "within people by Wilcoxon's signed-rank test (zeros dropped; exact up to 50 pairs)"
                + " and the paired t-test. Cohen's d is the mean change over the SD of the changes"
            : "between people by the Mann–Whitney test (exact for a group of up to 8 without ties,"
                + " else with tie and continuity corrections) and Welch's t-test. Cohen's d uses"
                + " the pooled SD";
    return ("Repeated trials were averaged per person. Levels of %s were compared %s. Tests are"
            + " two-sided, and Holm's correction is over %s.")
        .formatted(design.column(), how, count(tests, "comparison", "comparisons"));
  }

  static String reliability() {
    return "Reliability is ICC(2,1) (two-way random effects, absolute agreement, single trial), with"
        + " SEM = SD·√(1 − ICC) and a minimal detectable change (MDC) of 1.96·√2·SEM.";
  }

  static String outliers(Outliers outliers) {
    return ("People more than %s SD from the others, and rows more than %s SD from their person's"
            + " mean, were flagged and not removed: results are given with them (in) and without"
            + " (out).")
        .formatted(outliers.limit(), Outliers.ROW_Z);
  }

  /** Lists the recordings that failed and the trials' own notes, if there are any. */
  static void addNotes(Page page, Study study, Cohort cohort) {
    List<String> notes = new ArrayList<>();
    study.problems().forEach(problem -> notes.add("Not used: " + problem));
    Map<String, List<String>> byNote =
        cohort.rows().stream()
            .filter(row -> !row.text("note").isBlank())
            .collect(
                Collectors.groupingBy(
                    row -> row.text("note"),
                    LinkedHashMap::new,
                    Collectors.mapping(row -> row.text("recording"), Collectors.toList())));
    Set<String> covered = Set.copyOf(cohort.values("recording"));
    study
        .assumptions()
        .forEach(
            (guess, names) -> byNote.put(guess, names.stream().filter(covered::contains).toList()));
    byNote.values().removeIf(List::isEmpty);
    byNote.forEach(
        (note, names) ->
            notes.add(
                (names.size() > 3 || names.contains("")
                        ? count(names.size(), "trial", "trials")
                        : Words.some(names))
                    + ": "
                    + note.replaceFirst("\\.$", "")
                    + "."));
    if (!notes.isEmpty()) {
      page.heading("Notes on the data");
      page.notes(notes.subList(0, Math.min(MOST_NOTES, notes.size())));
      if (notes.size() > MOST_NOTES) {
        page.paragraph("There are " + (notes.size() - MOST_NOTES) + " more such notes.");
      }
    }
  }
}

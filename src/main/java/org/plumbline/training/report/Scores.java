package org.plumbline.training.report;

import java.util.Map;
import java.util.regex.Pattern;

/** How a named score is shown to people. */
final class Scores {
  private static final Pattern SHARE =
      Pattern.compile("accuracy|sensitivity|specificity|f1|recall");
  private static final Map<String, String> TITLES =
      Map.of(
          "macro_f1", "macro F1",
          "icc", "ICC(2,1)",
          "icc_low", "ICC, 95% from",
          "icc_high", "ICC, 95% to",
          "pearson", "Pearson",
          "spearman", "Spearman",
          "rmse", "RMSE",
          "limit_low", "lower limit",
          "limit_high", "upper limit");

  private Scores() {}

  static String title(String name) {
    return TITLES.getOrDefault(name, name.replace('_', ' '));
  }

  static String show(String name, double score) {
    return SHARE.matcher(name).find() ? Table.percent(score) : Table.number(score);
  }
}

package org.plumbline.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How a batch went. */
public final class Tally {
  private final List<String> problems = new ArrayList<>();
  private final Map<String, List<String>> notes = new LinkedHashMap<>();
  private int recordings;
  private int windows;
  private int alerts;
  private int trials;

  void add(Analysed one) {
    if (one.problem() == null) {
      recordings++;
    } else {
      problems.add(one.problem());
    }
    windows += one.windows();
    alerts += one.alerts();
    trials += one.trial() == null ? 0 : 1;
    one.notes()
        .forEach(
            note ->
                notes.computeIfAbsent(note, first -> new ArrayList<>()).add(one.entry().name()));
  }

  void addProblem(String problem) {
    problems.add(problem);
  }

  /** How many recordings were analysed. */
  public int recordings() {
    return recordings;
  }

  /** One line for each input that could not be used. */
  public List<String> problems() {
    return Collections.unmodifiableList(problems);
  }

  /** Each assumption, with the recordings that it was made for. */
  public Map<String, List<String>> notes() {
    return Collections.unmodifiableMap(notes);
  }

  /** The counts, in words. */
  public String summary() {
    return count(recordings, "recording")
        + ": "
        + count(windows, "sway window")
        + ", "
        + count(alerts, "alert")
        + ", "
        + count(trials, "trial");
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}

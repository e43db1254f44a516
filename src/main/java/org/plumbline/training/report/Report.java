package org.plumbline.training.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What training or evaluation found.
 *
 * @param scores the headline figures, which a trained model carries in its file
 * @param tables what a task adds of its own, shown before the sections
 */
public record Report(
    Map<String, Double> scores, List<String> notes, List<Table> tables, List<Section> sections) {

  /** The first section gives the headline figures. */
  public static Report of(List<Section> sections) {
    return new Report(sections.get(0).assessment().scores(), List.of(), List.of(), sections);
  }

  public Report withScores(Map<String, Double> headline) {
    return new Report(headline, notes, tables, sections);
  }

  public Report withNotes(List<String> sentences) {
    return new Report(scores, sentences, tables, sections);
  }

  /** The notes so far, and one more. */
  public Report withNote(String sentence) {
    return withNotes(Stream.concat(notes.stream(), Stream.of(sentence)).toList());
  }

  public Report withTables(List<Table> own) {
    return new Report(scores, notes, own, sections);
  }
}

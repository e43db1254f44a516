package org.plumbline.training;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Entry;
import org.plumbline.training.data.Dataset;
import org.plumbline.training.learners.Candidate;
import org.plumbline.training.learners.Learner;
import org.plumbline.training.learners.Torch;

/**
 * What the user asked a task for.
 *
 * @param candidates the kinds of model that the user chose; none leaves it to the task
 * @param folds the most folds to make
 * @param quick whether to try only the first setting of each kind
 * @param target the manifest column that a regression predicts
 */
public record Request(
    List<Entry> entries,
    List<Candidate> candidates,
    int folds,
    boolean quick,
    @Nullable String target,
    Progress progress) {

  public static final int USUAL_FOLDS = 5;

  /** Reads the recordings on all cores, and joins what each gives in the manifest's order. */
  public <T> List<T> read(Function<Entry, List<T>> reader) {
    return progress.map("reading recordings", entries, reader).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Whether examples must carry their raw windows, which take much memory. */
  public boolean needsRawWindows() {
    return candidates.stream().anyMatch(Candidate::takesRawWindows);
  }

  /** The grid of the user's candidates, or else of all the usual ones. */
  public List<Learner> learners(Dataset data) {
    return learners(data, Candidate.usualFor(data));
  }

  /** The grid of the user's candidates, or else of the task's own. */
  public List<Learner> learners(Dataset data, List<Candidate> usual) {
    List<Candidate> chosen = candidates.isEmpty() ? usual : candidates;
    for (Candidate candidate : chosen) {
      if (!candidate.suits(data)) {
        throw new InputException(
            "--candidates: %s does not suit this task; choose from %s"
                .formatted(candidate.label(), Candidate.labels(Candidate.usualFor(data))));
      }
    }
    if (needsRawWindows()) {
      Torch.install(progress::say);
    }
    return chosen.stream()
        .distinct()
        .flatMap(candidate -> candidate.grid(data).stream().limit(quick ? 1 : Long.MAX_VALUE))
        .toList();
  }
}

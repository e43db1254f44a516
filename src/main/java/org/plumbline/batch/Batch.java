package org.plumbline.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import org.plumbline.domain.InputException;
import org.plumbline.model.Models;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;

/**
 * Analyses recordings side by side, and writes their rows in the order in which they were given.
 */
public record Batch(Models models, TrialSettings trialSettings) {
  /** Enough work in hand to keep every core busy behind one slow file, and no more. */
  private static final int AHEAD_PER_CORE = 8;

  /** Refuses a folder in which results would replace one of the named files or their recordings. */
  public static void requireApart(List<Path> named, Inputs inputs, Path folder) throws IOException {
    List<Path> read = new ArrayList<>(named);
    inputs.entries().forEach(entry -> read.addAll(entry.files()));
    for (Path result : ResultFiles.in(folder).stream().filter(Files::exists).toList()) {
      for (Path input : read) {
        if (Files.exists(input) && Files.isSameFile(input, result)) {
          throw new InputException(
              input + ": results of the same name would replace it; give another --out");
        }
      }
    }
  }

  /** A recording that cannot be read is reported in the tally, and the rest finish. */
  public Tally run(Inputs inputs, Path folder, IntConsumer progress) throws IOException {
    Tally tally = new Tally();
    inputs.problems().forEach(tally::addProblem);
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(cores);
    try (ResultFiles files = new ResultFiles(folder, models, inputs.problems())) {
      Deque<Future<Analysed>> ahead = new ArrayDeque<>();
      Iterator<Entry> entries = inputs.entries().iterator();
      for (int done = 1; entries.hasNext() || !ahead.isEmpty(); done++) {
        while (entries.hasNext() && ahead.size() < AHEAD_PER_CORE * cores) {
          Entry entry = entries.next();
          ahead.add(pool.submit(() -> Analysed.of(entry, models, trialSettings, folder)));
        }
        Analysed one = await(ahead.remove());
        files.add(one);
        tally.add(one);
        progress.accept(done);
      }
    } finally {
      pool.shutdownNow();
    }
    return tally;
  }

  private static Analysed await(Future<Analysed> work) throws IOException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the analysis was stopped");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }
}

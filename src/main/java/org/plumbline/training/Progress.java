package org.plumbline.training;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tells the user how far long work has come, in lines that also read well in a log. */
public final class Progress {
  public static final Progress SILENT = new Progress(new PrintWriter(Writer.nullWriter()));

  private static final long PAUSE_NS = 3_000_000_000L;

  private final PrintWriter out;
  private long lastNs = System.nanoTime();

  public Progress(PrintWriter out) {
    this.out = out;
  }

  public synchronized void say(String line) {
    out.println(line);
    out.flush();
    lastNs = System.nanoTime();
  }

  /** Works through the items on all cores, and gives the results in the items' order. */
  public <T, R> List<R> map(String doing, List<T> items, Function<T, R> work) {
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, items.size())
        .parallel()
        .mapToObj(
            i -> {
              R result = work.apply(items.get(i));
              sayNowAndThen(doing + ": " + done.incrementAndGet() + " of " + items.size());
              return result;
            })
        .toList();
  }

  private synchronized void sayNowAndThen(String line) {
    if (System.nanoTime() - lastNs > PAUSE_NS) {
      say(line);
    }
  }
}

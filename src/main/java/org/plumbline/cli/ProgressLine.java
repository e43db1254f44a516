package org.plumbline.cli;

import java.io.PrintWriter;
import java.util.function.IntConsumer;

/** Counts finished work on standard error: in place on a terminal, else a line for each tenth. */
final class ProgressLine implements IntConsumer {
  private final PrintWriter err;
  private final int total;
  private final String noun;

  /** Java cannot tell a terminal from a file, so the launcher says. */
  private final boolean terminal = Boolean.getBoolean("plumbline.err.terminal");

  ProgressLine(PrintWriter err, int total, String noun) {
    this.err = err;
    this.total = total;
    this.noun = noun;
  }

  @Override
  public void accept(int done) {
    String line = done + " of " + total + " " + noun;
    if (terminal) {
      err.print("\r" + (done == total ? " ".repeat(line.length()) + "\r" : line));
      err.flush();
    } else if (total > 1 && 10L * done / total > 10L * (done - 1) / total) {
      err.println(line);
    }
  }
}

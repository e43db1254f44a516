package org.plumbline.cli;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.plumbline.embedded.LocalFlink;

/**
 * Lets a command that serves until Ctrl-C stop in good order: the process does not end until this
 * is closed. Open it first, so that it closes last.
 */
final class Lifetime implements AutoCloseable {
  private static final long LONGEST_STOP_SECONDS = 90;

  private final CompletableFuture<Void> over = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread hook = new Thread(this::stopAndWait, "stop");
  private volatile boolean signalled;

  Lifetime() {
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stopAndWait() {
    signalled = true;
    over.complete(null);
    closed.completeOnTimeout(null, LONGEST_STOP_SECONDS, TimeUnit.SECONDS).join();
  }

  /** A system with a job missing must not look as if it works, so that ends the command. */
  @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to 'over'.
  void dependOn(LocalFlink flink) {
    flink
        .firstEnded()
        .thenAccept(
            job ->
                over.completeExceptionally(
                    new IOException("the " + job + " job has stopped; the log above says why")));
  }

  /** Whether {@link #await} would return at once. */
  boolean isOver() {
    return over.isDone();
  }

  /** Waits for Ctrl-C, a termination signal or an interrupt. Throws if a job has stopped. */
  void await() throws IOException {
    try {
      over.get();
    } catch (ExecutionException e) {
      throw (IOException) e.getCause();
    } catch (InterruptedException e) {
      // The flag stays clear, or it would cut the orderly stop short.
      over.complete(null);
    }
  }

  @Override
  public void close() {
    closed.complete(null);
    if (!signalled) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }
}

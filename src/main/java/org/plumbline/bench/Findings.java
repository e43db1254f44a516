package org.plumbline.bench;

import java.util.Objects;
import java.util.function.Consumer;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Output;
import org.plumbline.domain.Priority;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

/** A digest of windows, activities and alerts that does not depend on their order. */
final class Findings implements Consumer<Output> {
  private final long startMs;
  private long count;
  private long digest;

  /** Times are taken from {@code startMs}, so that runs on different clocks compare. */
  Findings(long startMs) {
    this.startMs = startMs;
  }

  @Override
  public void accept(Output output) {
    if (output instanceof SwayWindow window) {
      add(
          Objects.hash(
              window.subject(),
              window.timeMs() - startMs,
              window.swayClass().name(),
              window.get(SwayFeature.PATH_CM)));
    } else if (output instanceof ActivitySpan span) {
      add(Objects.hash(span.subject(), span.timeMs() - startMs, span.activity().name()));
    } else if (output instanceof Alert alert && alert.priority() != Priority.TECHNICAL) {
      add(
          Objects.hash(
              alert.subject(), alert.timeMs() - startMs, alert.type().name(), alert.revision()));
    }
  }

  private void add(int hash) {
    count++;
    digest += (long) hash * hash;
  }

  long count() {
    return count;
  }

  boolean matches(Findings other) {
    return count == other.count && digest == other.digest;
  }
}

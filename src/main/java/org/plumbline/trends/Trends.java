package org.plumbline.trends;

import java.util.function.Consumer;
import org.plumbline.domain.Output;
import org.plumbline.state.Stateful;

/** What a driver's timer needs of a person's or a ward's trends. */
public sealed interface Trends extends Stateful permits PersonTrends, WardTrends {
  /** Whether another refresh has work to do. */
  boolean needsRefresh();

  /** Publishes what has changed. Call it every few seconds for as long as it is needed. */
  void refresh(Consumer<Output> out);

  /** Whether the state can go now. */
  default boolean isFinished() {
    return false;
  }

  /** The last call before the state is dropped. */
  default void close(Consumer<Output> out) {}
}

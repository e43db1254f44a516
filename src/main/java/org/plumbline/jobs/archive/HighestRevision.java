package org.plumbline.jobs.archive;

import java.io.IOException;
import java.time.Duration;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichFilterFunction;
import org.apache.flink.api.common.state.StateTtlConfig;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Output;

/**
 * Passes an alert only if its revision is the highest so far. InfluxDB keeps whatever was written
 * last, and a monitor that replays sends early revisions again.
 */
final class HighestRevision extends RichFilterFunction<Output> {
  private static final long serialVersionUID = 1L;
  private static final Duration REMEMBERED = Duration.ofDays(7);

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private transient ValueState<Integer> highest;

  @Override
  public void open(OpenContext context) {
    ValueStateDescriptor<Integer> descriptor = new ValueStateDescriptor<>("revision", Types.INT);
    descriptor.enableTimeToLive(
        StateTtlConfig.newBuilder(REMEMBERED).cleanupFullSnapshot().build());
    highest = getRuntimeContext().getState(descriptor);
  }

  @Override
  public boolean filter(Output output) throws IOException {
    Integer stored = highest.value();
    if (output instanceof Alert alert && (stored == null || alert.revision() > stored)) {
      highest.update(alert.revision());
      return true;
    }
    return false;
  }
}

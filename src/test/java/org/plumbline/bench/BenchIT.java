package org.plumbline.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.plumbline.wire.Frames;

/** The benchmark's own checks. Nothing here depends on how fast the machine is. */
class BenchIT {
  @Test
  void bothJobsPassTheirChecksAndWrongResultsVoidTheRun() throws IOException {
    try (Stage stage = new Stage()) {
      Drain drain = new Drain(stage, Cast.ordinary(40, 15), Duration.ZERO);

      assertThat(drain.plain().full()).isPositive();
      assertThat(drain.monitor(Frames::toJson)).isPositive();
      assertThatThrownBy(() -> drain.monitor(frame -> Frames.toProtobuf(frame.shifted(1000))))
          .hasMessageContaining("differ from the offline analysis");
    }
  }
}

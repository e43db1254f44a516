package org.plumbline.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.flink.metrics.groups.UnregisteredMetricsGroup;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Reject;

class RejectLogTest {
  private final RejectLog log = new RejectLog(new UnregisteredMetricsGroup());
  private final List<Reject> written = new ArrayList<>();

  private void refuse(String device) {
    log.add(new Reject(device, 0, Reject.Reason.MALFORMED, "bad"), written::add);
  }

  @Test
  void aFloodIsSummedUpAndHidesNobodyElsesReject() {
    for (int i = 0; i < 5_000; i++) {
      refuse("noisy");
    }
    refuse("other");
    assertThat(log.flooder()).isEqualTo("noisy");

    log.advance(1_000, written::add);

    assertThat(written).hasSize(102).extracting(Reject::device).endsWith("other", "noisy");
    assertThat(written.get(101).detail()).startsWith("4900 more");
    assertThat(log.flooder()).isNull();
  }

  @Test
  void madeUpIdsDoNotGetAShareEach() {
    for (int i = 0; i < 5_000; i++) {
      refuse("made-up-" + i);
    }
    log.advance(1_000, written::add);

    assertThat(written).hasSize(1_001);
    assertThat(written.get(1_000).detail()).startsWith("4000 more");
  }
}

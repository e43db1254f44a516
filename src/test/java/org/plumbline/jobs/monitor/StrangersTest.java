package org.plumbline.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StrangersTest {
  @Test
  void aPlaceIsKeptWhileItsDeviceSendsAndFreedAfterTenSilentMinutes() {
    Strangers strangers = new Strangers(2);
    strangers.admit("busy", 0);
    strangers.admit("quiet", 0);

    assertThat(strangers.admit("new", 599_000)).isFalse();
    assertThat(strangers.admit("busy", 599_000)).isTrue();
    assertThat(strangers.admit("new", 600_000)).isTrue();
    assertThat(strangers.admit("quiet", 600_000)).isFalse();
  }
}

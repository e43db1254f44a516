package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MomentsTest {
  @ParameterizedTest
  @CsvSource({
    "2026-03-02, 2026-03-01T15:00:00Z",
    "2026-03-02 14:30, 2026-03-02T05:30:00Z",
    "2026-03-02T14:30:05.250Z, 2026-03-02T14:30:05.250Z",
    "2026-03-02T14:30+01:00, 2026-03-02T13:30:00Z",
    "90m, 2026-03-09T10:30:00Z",
    "7d, 2026-03-02T12:00:00Z"
  })
  void readsDatesTimesAndAges(String typed, Instant meant) {
    Moments inTokyo = new Moments(Instant.parse("2026-03-09T12:00:00Z"), ZoneId.of("Asia/Tokyo"));

    assertThat(inTokyo.epochMs("--from", typed)).isEqualTo(meant.toEpochMilli());
  }
}

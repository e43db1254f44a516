package org.plumbline.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllowanceTest {
  private static final long SECOND = 1_000_000_000;

  private final Allowance allowance = new Allowance(10, 30, 0);

  private long granted(long nowNanos) {
    return IntStream.range(0, 1000).filter(i -> allowance.take(1, nowNanos)).count();
  }

  @Test
  void grantsTheBurstAndThenTheRate() {
    assertThat(granted(0)).isEqualTo(30);
    assertThat(granted(SECOND)).isEqualTo(10);
  }

  @Test
  void savesUpNoMoreThanTheBurst() {
    assertThat(granted(3600 * SECOND)).isEqualTo(30);
  }

  @Test
  void gainsNothingFromThreadsThatReadTheClockOutOfTurn() {
    granted(SECOND);

    assertThat(granted(0) + granted(SECOND)).isZero();
  }
}

package org.plumbline.activity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.Activity.STAIRS_DOWN;
import static org.plumbline.domain.Activity.STAIRS_UP;
import static org.plumbline.domain.Activity.UNKNOWN;
import static org.plumbline.domain.Activity.WALKING;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Activity;

class ModeFilterTest {
  private final ModeFilter filter = new ModeFilter();
  private long nowUs;

  @BeforeEach
  void walk() {
    see(20, WALKING);
  }

  @Test
  void oneOddWindowChangesNothing() {
    see(1, STAIRS_UP);

    assertThat(filter.successor(WALKING)).isNull();
  }

  @Test
  void aModeThatLastsIsConfirmedAndDatedFromItsFirstWindow() {
    long firstUs = nowUs;
    see(3, STAIRS_UP);

    assertThat(filter.successor(WALKING)).isEqualTo(STAIRS_UP);
    assertThat(filter.sinceUs(STAIRS_UP, nowUs)).isEqualTo(firstUs);
  }

  @Test
  void lastingDoubtIsUnknownThoughItIsStillGait() {
    see(12, WALKING, STAIRS_UP, STAIRS_DOWN);

    assertThat(filter.successor(WALKING)).isEqualTo(UNKNOWN);
    assertThat(filter.favoursGait()).isTrue();
  }

  @Test
  void windowsInATransitionLeaveTheModeAsItWas() {
    see(10, Activity.SIT_TO_STAND);

    assertThat(filter.successor(WALKING)).isNull();
  }

  private void see(int windows, Activity... equally) {
    double[] shares = new double[ActivityModel.IN_TRANSITION + 1];
    for (Activity mode : equally) {
      shares[mode.ordinal()] = 1.0 / equally.length;
    }
    for (int i = 0; i < windows; i++) {
      filter.accept(shares, nowUs);
      nowUs += 600_000;
    }
  }
}

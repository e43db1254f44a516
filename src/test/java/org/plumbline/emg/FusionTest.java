package org.plumbline.emg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;

class FusionTest {
  private final List<Fusion.Window> joined = new ArrayList<>();
  private Fusion fusion = new Fusion();

  /** Window {@code k} covers 50 k to 50 k + 100 ms, and arrives as it ends. */
  private void emg(int k) {
    long endMs = 100 + 50L * k;
    fusion.accept(new Fusion.Window(1000 * endMs, k == 0, new float[6], endMs), true, joined::add);
  }

  /** Step {@code k} reads the time of its middle in ms, so a mean tells which steps it took. */
  private void imu(int k) {
    ImuSample sample = new ImuSample();
    sample.timeUs = k * ImuSample.STEP_US;
    sample.accMs2[ImuSample.UP] = 20 * k + 10;
    fusion.accept(sample, 20L * k + 20, joined::add);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void eachWindowGetsItsOwnMeansInAnyOrderAndAcrossRestarts(int seed) {
    Random random = new Random(seed);
    for (int windows = 0, steps = 0; windows < 199 || steps < 500; ) {
      boolean emgNext = random.nextBoolean();
      for (int burst = random.nextInt(seed * seed * 10); burst > 0; burst--) {
        if (emgNext && windows < 199) {
          emg(windows++);
        } else if (!emgNext && steps < 500) {
          imu(steps++);
        }
      }
      fusion = StateIo.restore(StateIo.save(fusion), new Fusion());
    }

    assertThat(joined).hasSize(199);
    assertThat(joined.get(0).inputs()[0]).isEqualTo(40);
    for (int k = 1; k < joined.size(); k++) {
      assertThat(joined.get(k).inputs()[0]).isEqualTo(50 * k + (k % 2 == 0 ? 30 : 20));
    }
  }

  @Test
  void aWindowDoesNotWaitForTheImuStepThatEndsWithIt() {
    emg(0);
    for (int k = 0; k < 4; k++) {
      imu(k);
    }

    assertThat(joined).singleElement().matches(Fusion.Window::hasImu);
  }

  @Test
  void whenTheImuStopsEmgWaitsOnceAndThenGoesOnAlone() {
    emg(0);
    fusion.advance(fusion.nextDeadlineMs() - 1, joined::add);
    assertThat(joined).isEmpty();

    fusion.advance(fusion.nextDeadlineMs(), joined::add);
    emg(1);
    assertThat(joined).hasSize(2).noneMatch(Fusion.Window::hasImu);

    for (int k = 5; k < 10; k++) {
      imu(k);
    }
    emg(2);
    assertThat(joined.get(2).hasImu()).isTrue();
  }

  @Test
  void anImuAloneIsHeldForSecondsOnly() {
    for (int k = 0; k < 20_000; k++) {
      imu(k);
      if (20L * k >= fusion.nextDeadlineMs()) {
        fusion.advance(20L * k, joined::add);
      }
    }

    assertThat(StateIo.save(fusion).length).isLessThan(14_000);
  }

  @Test
  void memoryIsBoundedEvenIfTheBrokersClockStandsStill() {
    for (int k = 0; k < 3 * Fusion.MOST_WINDOWS; k++) {
      emg(k);
    }
    assertThat(joined).hasSize(2 * Fusion.MOST_WINDOWS);

    for (int k = 0; k < 3 * Fusion.MOST_READINGS; k++) {
      imu(k);
    }
    assertThat(StateIo.save(fusion).length).isLessThan(700_000);
  }
}

package org.plumbline.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MountTest {
  @ParameterizedTest
  @CsvSource({"z, x, -y", "y, z, -x", "x, z, +y", "-Y, +z, +x", "y, -z, +x"})
  void findsTheWearersRightByTheRightHandRule(String up, String forward, String right) {
    assertThat(Axis.parse(up).rightOf(Axis.parse(forward))).hasToString(right);
  }

  @Test
  void refusesUpAndForwardOnOneAxis() {
    assertThatThrownBy(() -> new Mount(Placement.WAIST, Axis.PLUS_X, Axis.MINUS_X))
        .isInstanceOf(InputException.class);
  }

  @Test
  void takesLeesLeversForAChestSensorAndOneLeverAtTheWaist() {
    Person person = new Person("p", "", "", 180.0, null, null, false, false, Limits.DEFAULT);

    assertThat(person.apLeverCm(Placement.CHEST)).isCloseTo(124.16, within(1e-9));
    assertThat(person.mlLeverCm(Placement.CHEST)).isEqualTo(26.4);
    assertThat(person.mlLeverCm(Placement.WAIST))
        .isCloseTo(97.76, within(1e-9))
        .isEqualTo(person.apLeverCm(Placement.WAIST));
  }
}

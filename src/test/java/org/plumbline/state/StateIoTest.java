package org.plumbline.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StateIoTest {
  private static final class Sample implements Stateful {
    private String text = "";
    private TimeUnit unit = TimeUnit.DAYS;
    private float[] values = new float[0];
    private final List<Sample> children = new ArrayList<>();

    @Override
    public void persist(StateIo io) {
      text = io.keep(text);
      unit = io.keep(unit);
      values = io.keep(values);
      io.keepAll(children, Sample::new);
    }
  }

  @Test
  void restoresWhatWasSavedHoweverLargeAndDeep() {
    Sample saved = new Sample();
    saved.text = "Zoë, \n bed 7";
    saved.children.add(new Sample());
    saved.children.get(0).unit = TimeUnit.HOURS;
    saved.children.get(0).values = new float[10_000];
    saved.children.get(0).values[9_999] = 1.5f;

    assertThat(StateIo.restore(StateIo.save(saved), new Sample()))
        .usingRecursiveComparison()
        .isEqualTo(saved);
  }

  @Test
  void refusesTheStateOfALaterRelease() {
    byte[] bytes = StateIo.save(new Sample());
    bytes[3] = (byte) (StateIo.VERSION + 1);

    assertThatThrownBy(() -> StateIo.restore(bytes, new Sample()))
        .hasMessageContaining("reads up to");
  }
}

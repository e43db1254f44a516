package org.plumbline.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private final Timeline<String> wearers = new Timeline<>();

  @BeforeEach
  void handTheBeltOnAndThenPutItAway() {
    wearers.put("belt", 100, "ann");
    wearers.put("belt", 200, "bob");
    wearers.put("belt", 300, null);
  }

  @Test
  void answersAsOfTheTimeAskedAbout() {
    assertThat(Stream.of(50, 199, 200, 299, 300).map(ms -> wearers.at("belt", ms)))
        .containsExactly("ann", "ann", "bob", "bob", null);
  }

  @Test
  void forgetsOnlyWhatHadBeenReplaced() {
    wearers.forgetBefore(250);
    assertThat(wearers.at("belt", 150)).isEqualTo("bob");

    wearers.forgetBefore(300);
    assertThat(wearers.at("belt", 150)).isNull();
  }
}

package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Cli;

class BoardCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --escalate-seconds | high=30,medium=0 | the wait for medium alarms is 0 s
          --escalate-seconds | high=86400 | give 5 to 14400
          --remind-seconds | low=60 | low alarms never
          --remind-seconds | urgent=60 | urgent
          """)
  void aWaitThatMakesNoSenseIsRefusedBeforeAnythingStarts(
      String option, String waits, String says) {
    Cli cli = Cli.run("board", option, waits);

    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(says);
  }
}

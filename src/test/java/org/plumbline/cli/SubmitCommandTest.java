package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.embedded.Ports;
import org.plumbline.testing.Cli;

/** The mistakes that need no cluster. {@code ClusterIT} has the rest. */
class SubmitCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          submit monitor --flink http://HERE                  | check --flink
          stop monitor --flink HERE                           | check --flink
          submit monitor --flink ftp://HERE                   | write Flink's URL like
          submit monitor --flink http://me:secret@HERE        | no login in it
          submit monitor --flink http://HERE --parallelism 0  | parallelism is 0
          submit monitor --flink http://HERE --from=          | --from is empty
          stop moniter --flink http://HERE                    | is not one of monitor, trends
          """)
  void aMistakeIsOneLine(String command, String message) {
    Object[] args = command.replace("HERE", Ports.LOOPBACK + ":" + Ports.free()).split(" ");

    Cli run = Cli.run(args);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message).doesNotContain("secret");
  }
}

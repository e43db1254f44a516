package org.plumbline.cli;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import org.plumbline.domain.InputException;
import org.plumbline.jobs.cluster.Cluster;
import picocli.CommandLine.Option;

/** The option of every command that talks to a Flink cluster. */
final class FlinkOptions {
  @Option(
      names = "--flink",
      paramLabel = "URL",
      required = true,
      description = "The cluster's REST address, such as http://127.0.0.1:8081.")
  private String url;

  Cluster cluster() throws IOException {
    try {
      return new Cluster(new URI(url.contains("://") ? url : "http://" + url));
    } catch (URISyntaxException e) {
      throw new InputException("--flink is not a URL; write it like http://127.0.0.1:8081", e);
    }
  }
}

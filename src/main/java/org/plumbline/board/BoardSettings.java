package org.plumbline.board;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.alarms.Patience;
import org.plumbline.domain.InputException;
import org.plumbline.influx.InfluxSettings;
import org.plumbline.kafka.KafkaSettings;

/**
 * What a board needs to run.
 *
 * @param dataDir the folder for its database
 * @param port 0 takes a free one
 * @param influx where the history is; null if none is kept
 */
public record BoardSettings(
    KafkaSettings kafka,
    Path dataDir,
    String host,
    int port,
    @Nullable InfluxSettings influx,
    Patience patience) {

  public BoardSettings {
    if (port < 0 || port > 65_535) {
      throw new InputException("the board's port is " + port + "; give 0 to 65535");
    }
  }

  public BoardSettings(
      KafkaSettings kafka, Path dataDir, String host, int port, @Nullable InfluxSettings influx) {
    this(kafka, dataDir, host, port, influx, Patience.DEFAULT);
  }
}

package org.plumbline.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.wire.Frames;

/**
 * The whole benchmark.
 *
 * @param people how many are drained and timed; the large live run has ten times as many
 * @param seconds how much of each person's signal is drained
 * @param warmUp how long each job drains before the pass that counts
 */
public record Bench(int people, int seconds, Duration warmUp) {
  private static final int LONGEST_LIVE_SECONDS = 40;

  public Figures run(Consumer<String> progress) throws IOException {
    try (Stage stage = new Stage()) {
      Drain drain = new Drain(stage, Cast.ordinary(people, seconds), warmUp);
      progress.accept("draining with the plain job");
      Drain.PlainRates plain = drain.plain();
      progress.accept("draining with the monitor job");
      double ours = drain.monitor(Frames::toProtobuf);
      progress.accept("draining with the monitor job, on JSON frames");
      double json = drain.monitor(Frames::toJson);

      Paced paced =
          new Paced(stage, Cast.eventful(people, Math.min(seconds, LONGEST_LIVE_SECONDS)));
      progress.accept(people + " people in real time");
      Figures.Live ward = paced.run(1);
      progress.accept(10 * people + " people in real time");
      Figures.Live hospital = paced.run(10);
      return new Figures(
          Runtime.getRuntime().availableProcessors(),
          people,
          drain.samples(),
          ours,
          json,
          plain.full(),
          plain.lean(),
          ours / plain.full(),
          ours / plain.lean(),
          ward.alertLatencyP99Ms(),
          ward.stateBytesPerPerson(),
          List.of(ward, hospital));
    }
  }
}

package org.plumbline.emg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Reject;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.jobs.monitor.MonitorJob;
import org.plumbline.jobs.monitor.MonitorJobSettings;
import org.plumbline.kafka.ModelStore;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.model.ModelFile;
import org.plumbline.recording.Table;
import org.plumbline.simulator.Episode;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.simulator.Study;
import org.plumbline.testing.Cli;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Frames;

class SeatedMovementsIT {
  @TempDir private Path folder;

  @Test
  @SuppressWarnings("try") // The cluster only has to be running.
  void thirtyMovementsFromTwoDevicesMatchAnalyze() throws IOException {
    SimulatedPerson wearer = Reaches.person(4);
    Path model = Files.write(folder.resolve("reaches.model"), ModelFile.write(Reaches.model()));
    Path manifest = Study.write(List.of(wearer), folder.resolve("study"));
    Cli analyze = Cli.run("analyze", manifest, "--model", model, "--out", folder);
    assertThat(analyze.status()).as(analyze.err()).isZero();
    List<Table.Row> rows = Table.read(folder.resolve("movement.csv")).rows();
    long lengthMs = Math.round(1000 * wearer.script().seconds());
    long startMs = System.currentTimeMillis() - lengthMs;
    MovementLog live = new MovementLog();

    try (TestKafka kafka = new TestKafka();
        LocalFlink flink =
            LocalFlink.start(
                folder.resolve("flink"),
                List.of(new MonitorJob(MonitorJobSettings.DEFAULT.withKafka(kafka.settings()))))) {
      RegistryStore.put(kafka.publisher(), wearer.registration());
      ModelStore.publish(kafka.publisher(), Reaches.model());
      // Each device gets a partition of its own, so they are read in no particular order.
      wearer
          .frames(startMs, 100)
          .forEach(
              f ->
                  kafka
                      .publisher()
                      .sendInLane(f.hasEmg() ? 0 : 1, f.device(), Frames.toProtobuf(f)));
      kafka.publisher().flush();
      kafka.await(Movement.class, movement -> movement.endMs() == startMs + lengthMs);
      kafka.await(Cue.class, cue -> cue.timeMs() == startMs + lengthMs);
      kafka.outputs(Movement.class).forEach(live::add);

      assertThat(kafka.outputs(Effort.class))
          .hasSameSizeAs(Table.read(folder.resolve("effort.csv")).rows());
      assertThat(kafka.outputs(Reject.class)).isEmpty();
    }

    assertThat(live.all()).hasSameSizeAs(rows);
    for (int i = 0; i < rows.size(); i++) {
      Movement movement = live.all().get(i);
      assertThat(movement.movement()).isEqualTo(rows.get(i).text("movement"));
      assertThat((movement.timeMs() - startMs) / 1000.0).isEqualTo(rows.get(i).number("start_s"));
      assertThat((movement.endMs() - startMs) / 1000.0).isEqualTo(rows.get(i).number("end_s"));
      assertThat(movement.confidence()).isCloseTo(rows.get(i).number("confidence"), within(1e-6));
    }
    assertThat(live.all())
        .extracting(Movement::movement)
        .containsAll(wearer.script().episodes().stream().map(Episode::movement).toList());
  }
}

package org.plumbline.jobs.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.jobs.monitor.Wearers.justRecorded;
import static org.plumbline.jobs.monitor.Wearers.unended;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.kafka.Pulse;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.model.Models;
import org.plumbline.monitor.OfflineMonitor;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.Scenario;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Messages;

/** What must not depend on when the job runs, or on how many tasks it has. */
class RestartIT {
  @TempDir Path folder;
  private TestKafka kafka;
  private Wearers ward;

  @BeforeEach
  void start() throws IOException {
    kafka = new TestKafka();
    ward = new Wearers(kafka);
  }

  @AfterEach
  void stop() throws IOException {
    kafka.close();
  }

  /** Runs the job until it has caught up, and gives what it wrote. */
  private Set<String> run(String state, int tasks) throws IOException {
    int before = kafka.outputs(Output.class).size();
    try (LocalFlink flink = LocalFlink.start(folder.resolve(state), List.of(ward.job(tasks)))) {
      ward.awaitTasks(tasks, 0);
      assertThat(flink.firstEnded()).isNotDone();
    }
    return asText(kafka.outputs(Output.class).stream().skip(before).toList());
  }

  private static Set<String> asText(List<? extends Output> outputs) {
    return outputs.stream()
        .filter(output -> !(output instanceof Heartbeat))
        .map(output -> new String(Messages.encode(output), UTF_8))
        .collect(Collectors.toSet());
  }

  private static Set<String> analysed(SimulatedPerson person, List<Frame> frames) {
    List<Output> outputs = new ArrayList<>();
    OfflineMonitor monitor =
        new OfflineMonitor(person.person(), person.devices(), Models.defaults(), outputs::add);
    frames.forEach(frame -> monitor.accept(frame.shifted(-1000 * OfflineMonitor.ORIGIN_MS)));
    monitor.finish();
    return asText(outputs.stream().filter(SwayWindow.class::isInstance).toList());
  }

  @Test
  void aColdStartOnABacklogGivesTheSameAtParallelismOneAndThree() throws Exception {
    List<SimulatedPerson> people = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (Scenario scenario :
        List.of(
            Scenario.SWAY_CLASSES, Scenario.INST, Scenario.LEAN, Scenario.FALL, Scenario.DAILY)) {
      SimulatedPerson person = scenario.person(people.size() + 1, 7);
      List<Frame> frames = justRecorded(person);
      ward.send(frames);
      people.add(person);
      expected.addAll(analysed(person, frames));
    }
    sendLiveForLongerThanTheSilenceLimit();
    // The registry comes last, and still holds for every frame.
    RegistryStore.put(
        kafka.publisher(), people.stream().flatMap(p -> p.registration().stream()).toList());

    Set<String> byOne = run("one", 1);
    Set<String> byThree = run("three", 3);

    assertThat(byThree).isEqualTo(byOne).containsAll(expected);
    assertThat(expected).hasSizeGreaterThan(100);
    assertThat(kafka.outputs(Alert.class))
        .extracting(Alert::type)
        .contains(AlertType.INSTABILITY)
        .doesNotContain(AlertType.SIGNAL_LOST);
  }

  /** With heartbeats, so that the job sees a backlog and not an outage that would excuse it. */
  private void sendLiveForLongerThanTheSilenceLimit() throws InterruptedException {
    Feed feed = ward.admit("live", Script.standing(4)).start(System.currentTimeMillis());
    while (!feed.finished()) {
      Thread.sleep(250);
      kafka.publisher().send(Pulse.HEARTBEAT);
      ward.send(feed.next(250));
    }
  }

  @Test
  void aJobResumesAtAnotherParallelismAndBlamesNoDeviceForItsOwnAbsence() throws Exception {
    SimulatedPerson person = ward.admit("p", Script.standing(15).unstable(20).still(15));
    List<Frame> frames = justRecorded(person);
    int cut = 4 * 28;
    try (LocalFlink flink = LocalFlink.start(folder.resolve("state"), List.of(ward.job(1)))) {
      ward.awaitTasks(1, 0);
      ward.send(unended(frames.subList(0, cut)));
      kafka.await(Alert.class, alert -> alert.type() == AlertType.INSTABILITY);
      assertThat(flink.firstEnded()).isNotDone();
    }
    kafka.restart(() -> {});

    try (LocalFlink flink = LocalFlink.start(folder.resolve("state"), List.of(ward.job(3)))) {
      ward.awaitTasks(3, Wearers.SILENCE_MS);
      ward.send(frames.subList(cut, frames.size()));
      ward.awaitTasks(3, 0);
      assertThat(flink.firstEnded()).isNotDone();
    }

    List<SwayWindow> windows = kafka.outputs(SwayWindow.class);
    assertThat(asText(windows)).isEqualTo(analysed(person, frames));
    assertThat(windows.stream().filter(w -> w.timeMs() == windows.get(0).timeMs())).hasSize(1);
    List<Alert> alerts = kafka.outputs(Alert.class);
    assertThat(alerts).extracting(Alert::id).containsOnly(alerts.get(0).id());
    assertThat(alerts.get(alerts.size() - 1).active()).isFalse();
  }
}

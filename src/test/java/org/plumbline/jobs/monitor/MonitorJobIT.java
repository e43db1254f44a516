package org.plumbline.jobs.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.jobs.monitor.Wearers.justRecorded;
import static org.plumbline.jobs.monitor.Wearers.unended;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Command;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Person;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayWindow;
import org.plumbline.embedded.LocalFlink;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.Topic;
import org.plumbline.simulator.Fault;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;
import org.plumbline.wire.Frames;

/** One job with more tasks than there are partitions. Each test has people of its own. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class MonitorJobIT {
  private static final int TASKS = 4;
  private static final Script STANDING = Script.standing(30);

  private static TestKafka kafka;
  private static Wearers ward;
  private static LocalFlink flink;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    kafka = new TestKafka();
    ward = new Wearers(kafka);
    flink = LocalFlink.start(folder, List.of(ward.job(TASKS)));
    ward.awaitTasks(TASKS, 0);
  }

  @AfterAll
  static void stop() throws IOException {
    flink.close();
    kafka.close();
  }

  private static List<SwayWindow> windowsOf(String subject) {
    return ward.outputs(SwayWindow.class, window -> window.subject().equals(subject));
  }

  private static Alert awaitAlert(String subject, AlertType type) {
    return kafka.await(Alert.class, a -> a.subject().equals(subject) && a.type() == type);
  }

  @Test
  void oneActivePersonOnThreePartitionsGetsResultsAndThenTheSilentWardAnAlert() {
    ward.send(unended(justRecorded(ward.admit("alone", STANDING))));
    long lastSentMs = System.currentTimeMillis();

    Alert lost = awaitAlert("alone", AlertType.SIGNAL_LOST);

    assertThat(windowsOf("alone")).hasSizeGreaterThan(8).allMatch(w -> w.ward().equals("ward-1"));
    assertThat(lost.timeMs()).isCloseTo(lastSentMs + Wearers.SILENCE_MS, within(2_000L));
  }

  @Test
  void aFrameDatedADayAheadHarmsNeitherOthersNorItsDevice() {
    List<Frame> odd = justRecorded(ward.admit("odd-date", STANDING));
    odd.add(20, odd.get(20).shifted(86_400_000_000L));
    ward.send(odd);
    ward.send(justRecorded(ward.admit("neighbour", STANDING)));
    ward.awaitTasks(TASKS, 0);

    assertThat(windowsOf("odd-date"))
        .hasSizeGreaterThan(8)
        .hasSameSizeAs(windowsOf("neighbour"))
        .allMatch(window -> window.endMs() <= System.currentTimeMillis());
    assertThat(ward.outputs(Reject.class, reject -> reject.device().equals("odd-date-imu")))
        .extracting(Reject::reason)
        .containsExactly(Reject.Reason.WRONG_CLOCK);
  }

  @Test
  void timesThatCountFromBootLandAtThePresent() {
    long nowMs = System.currentTimeMillis();
    ward.send(ward.admit("booted", STANDING).frames(12_345, 250));

    SwayWindow first = kafka.await(SwayWindow.class, window -> window.subject().equals("booted"));

    assertThat(first.timeMs()).isCloseTo(nowMs, within(30_000L));
  }

  @Test
  void gSentAsMetresPerSecondSquaredRaisesBadSignal() {
    ward.send(justRecorded(ward.admit("in-g", Script.standing(1).faulty(Fault.WRONG_UNITS, 30))));

    assertThat(awaitAlert("in-g", AlertType.BAD_SIGNAL).evidence().rule()).contains("unit");
  }

  @Test
  void rubbishIsRejectedAndTheGoodFramesAroundItAreUsed() {
    SimulatedPerson person = ward.admit("noisy", STANDING);
    for (Frame frame : justRecorded(person)) {
      kafka.publisher().send(Topic.SAMPLES, frame.device(), Frames.toJson(frame));
      kafka.publisher().send(Topic.SAMPLES, frame.device(), "{\"acc_g\": [".getBytes(UTF_8));
    }
    kafka.publisher().send(Topic.COMMANDS, "noisy", "{}".getBytes(UTF_8));
    kafka.publisher().send(Topic.REGISTRY, "person/noisy", "{}".getBytes(UTF_8));

    kafka.await(Reject.class, r -> r.device().equals("noisy-imu") && r.detail().contains("JSON"));
    kafka.await(Reject.class, reject -> reject.detail().contains(Topic.COMMANDS.id()));
    kafka.await(Reject.class, reject -> reject.detail().contains(Topic.REGISTRY.id()));
    ward.awaitTasks(TASKS, 0);
    assertThat(windowsOf("noisy")).hasSizeGreaterThan(8);
  }

  @Test
  void anAcknowledgementRevisesItsAlertAndADischargeEndsIt() {
    ward.send(unended(justRecorded(ward.admit("leaving", Script.standing(5)))));
    Alert lost = awaitAlert("leaving", AlertType.SIGNAL_LOST);

    long nowMs = System.currentTimeMillis();
    kafka
        .publisher()
        .send(new Command.Acknowledge("leaving", nowMs, lost.id(), Alert.Verdict.REAL, "7"));
    Alert answered =
        kafka.await(
            Alert.class, alert -> alert.id().equals(lost.id()) && alert.acknowledgement() != null);
    RegistryStore.put(kafka.publisher(), List.of(new RegistryChange.RemovePerson("leaving")));

    Alert ended =
        kafka.await(Alert.class, alert -> alert.id().equals(lost.id()) && !alert.active());
    assertThat(ended.revision()).isGreaterThan(answered.revision());
    assertThat(ended.acknowledgement()).isNotNull();
  }

  @Test
  void aDeviceGivenToSomeoneElseEndsCleanlyForItsOldWearer() {
    SimulatedPerson first = ward.admit("first", Script.standing(40));
    Device belt = first.imu();
    List<Frame> frames = justRecorded(first);
    ward.send(frames.subList(0, 80));
    RegistryStore.put(
        kafka.publisher(),
        List.of(
            new RegistryChange.PutPerson(Person.unregistered("second")),
            new RegistryChange.PutDevice(new Device(belt.id(), "second", belt.mount()))));
    ward.send(frames.subList(80, frames.size()));
    ward.awaitTasks(TASKS, Wearers.SILENCE_MS);

    long handedOverMs = frames.get(80).firstUs() / 1000;
    assertThat(windowsOf("first")).isNotEmpty().allMatch(w -> w.endMs() <= handedOverMs);
    assertThat(windowsOf("second")).isNotEmpty().allMatch(w -> w.timeMs() >= handedOverMs);
    assertThat(ward.outputs(Alert.class, alert -> alert.device().equals(belt.id()))).isEmpty();
  }

  /** Last, since it uses up the places for unregistered devices. */
  @Test
  @Order(Integer.MAX_VALUE)
  void unregisteredDevicesGoUnderTheirOwnIdsUpToACap() {
    List<Frame> frames = justRecorded(SimulatedPerson.of("nobody", Script.standing(3), 1));
    for (int i = 0; i < 100; i++) {
      String id = "stray-" + i;
      ward.send(frames.stream().map(frame -> frame.withDevice(id)).toList());
    }
    ward.send(justRecorded(ward.admit("latecomer", STANDING)));
    ward.awaitTasks(TASKS, 0);

    List<Status> strays = ward.outputs(Status.class, status -> status.device().startsWith("stray"));
    assertThat(strays).allMatch(s -> !s.assigned() && s.subject().equals(s.device()));
    assertThat(strays.stream().map(Status::device).distinct()).hasSize(30);
    kafka.await(Reject.class, reject -> reject.reason() == Reject.Reason.TOO_MANY_DEVICES);
    assertThat(windowsOf("latecomer")).hasSizeGreaterThan(8);
  }
}

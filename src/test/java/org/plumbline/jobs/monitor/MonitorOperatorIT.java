package org.plumbline.jobs.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.plumbline.jobs.monitor.Wearers.justRecorded;
import static org.plumbline.jobs.monitor.Wearers.unended;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Output;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Reject;
import org.plumbline.domain.SwayWindow;
import org.plumbline.jobs.OutputCodec;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;

/** The keyed operator alone, where a test sets broker time and can count state and timers. */
class MonitorOperatorIT {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static TestKafka kafka;
  private static Wearers ward;
  private KeyedOneInputStreamOperatorTestHarness<String, Delivery, Output> task;

  @BeforeAll
  static void start() throws IOException {
    kafka = new TestKafka();
    ward = new Wearers(kafka);
  }

  @AfterAll
  static void stop() throws IOException {
    kafka.close();
  }

  @BeforeEach
  void create() throws Exception {
    MonitorOperator operator = new MonitorOperator(ward.job(1).settings());
    task = new KeyedOneInputStreamOperatorTestHarness<>(operator, Delivery::subject, Types.STRING);
    task.setup(OutputCodec.TYPE.createSerializer(task.getExecutionConfig().getSerializerConfig()));
  }

  @AfterEach
  void close() throws Exception {
    task.close();
  }

  private void deliver(String subject, List<Frame> frames) throws Exception {
    long nowMs = System.currentTimeMillis();
    for (Frame frame : frames) {
      task.processElement(new Delivery.OfFrame(subject, nowMs, 0, 0, frame), nowMs);
    }
  }

  private <T extends Output> List<T> outputs(Class<T> type) {
    return task.extractOutputValues().stream().filter(type::isInstance).map(type::cast).toList();
  }

  @Test
  void stateAndTimersAreGoneAfterADischarge() throws Exception {
    SimulatedPerson person = ward.admit("leaving", Script.standing(10));
    task.open();
    deliver("leaving", unended(justRecorded(person)));
    assertThat(List.of(task.numKeyedStateEntries(), task.numEventTimeTimers())).containsOnly(1);

    RegistryStore.put(kafka.publisher(), List.of(new RegistryChange.RemovePerson("leaving")));

    await()
        .pollInSameThread()
        .atMost(PATIENCE)
        .until(
            () -> {
              task.processWatermark(System.currentTimeMillis());
              return task.numKeyedStateEntries() + task.numEventTimeTimers() == 0;
            });
  }

  @Test
  void stateAndTimersAreGoneSomeTimeAfterAnUnregisteredDeviceFallsSilent() throws Exception {
    task.open();
    deliver("stray-imu", unended(justRecorded(SimulatedPerson.of("stray", Script.standing(9), 1))));

    long nowMs = System.currentTimeMillis();
    for (int second = 0; second < 65 * 60; second++) {
      task.processWatermark(nowMs + second * 1000L);
      assertThat(task.numKeyedStateEntries()).isGreaterThanOrEqualTo(second < 590 ? 1 : 0);
    }

    assertThat(List.of(task.numKeyedStateEntries(), task.numEventTimeTimers())).containsOnly(0);
  }

  @Test
  void framesThatBreakTheAnalysisBecomeRejectsAndThePersonIsAnalysedAgain() throws Exception {
    List<Frame> frames = justRecorded(ward.admit("unlucky", Script.standing(40)));
    task.open();
    // The decoder lets no such frame through: it has fewer values than times.
    for (int i = 20; i < 30; i++) {
      frames.set(i, frames.get(i).withAcc(new float[] {1}));
    }

    deliver("unlucky", frames);

    assertThat(outputs(Reject.class)).extracting(Reject::reason).contains(Reject.Reason.INTERNAL);
    assertThat(outputs(SwayWindow.class))
        .filteredOn(window -> window.timeMs() * 1000 > frames.get(30).firstUs())
        .hasSizeGreaterThan(5);
  }
}

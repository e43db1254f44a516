package org.plumbline.jobs.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Output;
import org.plumbline.jobs.FlinkSettings;
import org.plumbline.kafka.RegistryStore;
import org.plumbline.kafka.TopicSettings;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;
import org.plumbline.testing.TestKafka;

/** Simulated people on a test broker, and a monitor job that is quick to notice silence. */
record Wearers(TestKafka kafka) {
  static final long SILENCE_MS = 2_500;

  MonitorJob job(int parallelism) {
    return new MonitorJob(
        new MonitorJobSettings(
            kafka.settings(),
            TopicSettings.DEFAULT,
            new FlinkSettings(parallelism, 1, Map.of()),
            1_000,
            SILENCE_MS,
            30));
  }

  SimulatedPerson admit(String id, Script script) {
    SimulatedPerson person = SimulatedPerson.of(id, script, id.hashCode());
    RegistryStore.put(kafka.publisher(), person.registration());
    return person;
  }

  /** The whole script, dated so that it ends now. */
  static List<Frame> justRecorded(SimulatedPerson person) {
    long startMs = System.currentTimeMillis() - Math.round(1000 * person.script().seconds());
    return new ArrayList<>(person.frames(startMs, 250));
  }

  /** The same frames from a device that just stops, without saying so. */
  static List<Frame> unended(List<Frame> frames) {
    return frames.stream().filter(frame -> frame.size() > 0).map(f -> f.withEnd(false)).toList();
  }

  void send(List<Frame> frames) {
    frames.forEach(kafka.publisher()::send);
    kafka.publisher().flush();
  }

  /** Waits until every task has seen all that reaches the broker up to {@code aheadMs} from now. */
  void awaitTasks(int tasks, long aheadMs) {
    long untilMs = System.currentTimeMillis() + aheadMs;
    for (int i = 0; i < tasks; i++) {
      int task = i;
      kafka.await(Heartbeat.class, beat -> beat.task() == task && beat.timeMs() > untilMs);
    }
  }

  <T extends Output> List<T> outputs(Class<T> type, Predicate<T> wanted) {
    return kafka.outputs(type).stream().filter(wanted).toList();
  }
}

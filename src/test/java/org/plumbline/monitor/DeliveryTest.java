package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.monitor.Belt.START_MS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** However the same samples are cut, repeated, shuffled or interrupted, the output is the same. */
class DeliveryTest {
  private static final Frame RECORDING = recording();
  private static final List<String> EXPECTED = new Bedside().live(Belt.cut(RECORDING)).transcript();

  private static Frame recording() {
    Script script = Script.standing(12).unstable(12).still(10).walk(10).still(8).fall().still(6);
    return SimulatedPerson.of("p", script, 3)
        .frames(START_MS, 100_000)
        .get(0)
        .withDevice(Belt.ID)
        .withEnd(true);
  }

  static LongStream seeds() {
    return LongStream.range(0, 12);
  }

  @Test
  void theRecordingGivesSomethingOfEachKind() {
    assertThat(String.join("\n", EXPECTED)).contains("STAB", "INST", "instability", "posture");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 100, 333, 10_000})
  void forAnyFrameSize(int size) {
    assertThat(
            new Bedside()
                .live(Belt.cut(RECORDING, () -> size))
                .waitUntil(START_MS + 120_000)
                .transcript())
        .isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forRepeatedFrames(long seed) {
    Random random = new Random(seed);
    List<Frame> frames = Belt.cut(RECORDING, () -> 1 + random.nextInt(60));
    Bedside bedside = new Bedside();
    for (int i = 0; i < frames.size(); i++) {
      long nowMs = frames.get(i).lastUs() / 1000;
      bedside
          .send(frames.get(i), nowMs)
          .send(frames.get(Math.max(0, i - random.nextInt(40))), nowMs);
    }
    assertThat(bedside.transcript()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void forFramesShuffledWithinTheReorderLimit(long seed) {
    Random random = new Random(seed);
    List<Frame> frames =
        new ArrayList<>(
            Belt.cut(RECORDING, () -> seed % 3 == 0 ? 1 + (int) seed : 1 + random.nextInt(40)));
    Map<Frame, Long> arrivalMs = new IdentityHashMap<>();
    frames.forEach(
        frame -> arrivalMs.put(frame, frame.firstUs() / 1000 + 400 + random.nextInt(1000)));
    frames.sort(Comparator.comparing(arrivalMs::get));

    Bedside paced = new Bedside();
    Bedside burst = new Bedside();
    for (Frame frame : frames) {
      paced.send(frame, arrivalMs.get(frame));
      burst.send(frame, START_MS + 100_000);
    }
    assertThat(paced.waitUntil(START_MS + 120_000).transcript()).isEqualTo(EXPECTED);
    assertThat(burst.waitUntil(START_MS + 120_000).transcript()).isEqualTo(EXPECTED);
  }

  @Test
  void forARestartAfterEveryFrame() {
    Bedside bedside = new Bedside();
    for (Frame frame : Belt.cut(RECORDING, () -> 17)) {
      bedside.live(List.of(frame)).restore(bedside.state());
    }
    assertThat(bedside.transcript()).isEqualTo(EXPECTED);
  }

  @Test
  void aFrameThatFollowsOnIsUsedAtOnceAndOnlyAGapWaits() {
    List<Frame> frames = Belt.cut(Belt.quiet(10));
    Bedside prompt = new Bedside().live(frames.subList(0, 22));
    Bedside gapped = new Bedside().live(frames.subList(0, 19)).live(frames.subList(20, 22));

    assertThat(prompt.windows()).hasSize(1);
    assertThat(gapped.windows()).isEmpty();
    assertThat(gapped.waitUntil(START_MS + 6_300).windows()).hasSize(1);
  }

  @Test
  void aFrameLaterThanTheLimitIsRejectedNotLost() {
    List<Frame> frames = Belt.cut(Belt.quiet(20));
    Bedside bedside = new Bedside().live(frames.subList(0, 20)).live(frames.subList(21, 40));
    bedside.send(frames.get(20), START_MS + 10_000).live(frames.subList(40, 80));

    assertThat(bedside.all(Reject.class))
        .extracting(Reject::reason)
        .containsExactly(Reject.Reason.LATE);
  }
}

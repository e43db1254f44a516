package org.plumbline.emg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.emg.Electrodes.frame;
import static org.plumbline.emg.Electrodes.muscle;
import static org.plumbline.emg.Electrodes.tone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Person;

class EmgStreamTest {
  private final EmgStream stream = new EmgStream();
  private final EffortMeter meter = new EffortMeter();
  private final List<EmgWindow> windows = new ArrayList<>();
  private final List<Effort> efforts = new ArrayList<>();

  private void send(Frame frame) {
    stream.accept(
        frame,
        window -> {
          windows.add(window);
          meter.accept(window, stream, Person.unregistered("p"), efforts::add);
        });
  }

  private String rule() {
    Evidence fault = stream.fault();
    return fault == null ? "" : fault.rule();
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 1000, 1259, 2048, 4000})
  void anyRateGivesAWindowEvery50MsAndTheTrueAmplitude(double rateHz) {
    send(frame(rateHz, 4, t -> 2 + 0.3 * tone(123, t)));

    assertThat(windows).hasSize(79).allMatch(window -> window.rateHz() == rateHz);
    assertThat(windows.get(78).endUs()).isCloseTo(4_000_000, within(1L));
    assertThat(efforts).extracting(Effort::timeMs).containsExactly(0L, 1000L, 2000L, 3000L);
    assertThat(efforts.get(3).rmsMv()).isCloseTo(0.3, within(0.003));
    assertThat(efforts.get(3).medianFrequencyHz()).isCloseTo(123, within(1.0));
    assertThat(rule()).isEmpty();
  }

  @Test
  void framesDatedToTheMillisecondStillGiveTheTrueRate() {
    Frame whole = frame(2048, 1, t -> tone(90, t));
    for (int from = 0; from < whole.size(); from += 32) {
      Frame part = whole.slice(from, from + 32);
      send(part.shifted(Math.round(part.firstUs() / 1000.0) * 1000 - part.firstUs()));
    }

    assertThat(windows.get(0).rateHz()).isCloseTo(2048, within(1.0));
  }

  @Test
  void noWindowSpansAGap() {
    send(frame(1000, 1, muscle(1)));
    send(frame(1000, 1, muscle(2)).shifted(1_300_000));

    assertThat(windows)
        .hasSize(38)
        .noneMatch(w -> w.endUs() > 1_000_000 && w.startUs() < 1_300_000);
  }

  @Test
  void aChangeOfRateIsFollowed() {
    send(frame(1000, 3, t -> tone(90, t)));
    send(frame(2000, 5, t -> tone(90, t)).shifted(3_000_000));

    assertThat(windows.get(windows.size() - 1).rateHz()).isEqualTo(2000);
    assertThat(efforts.get(efforts.size() - 1).medianFrequencyHz()).isCloseTo(90, within(1.0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 200, 8000})
  void aRateOutOfRangeIsAFaultAndGivesNoWindow(double rateHz) {
    send(frame(rateHz, 8, t -> tone(7, t)));

    assertThat(windows).isEmpty();
    assertThat(rule()).isEqualTo("emg_rate");
  }

  @Test
  void aDeviceThatSlowsToACrawlIsAFaultToo() {
    send(frame(1000, 1, t -> tone(90, t)));
    send(frame(20, 8, t -> tone(7, t)).shifted(1_000_000));

    assertThat(rule()).isEqualTo("emg_rate");
  }

  @Test
  void samplesThatShareAMillisecondAreAllUsed() {
    Frame frame = frame(2000, 2, t -> 0.3 * tone(123, t));
    Arrays.setAll(frame.timesUs(), i -> i / 2 * 1000L);
    send(frame);

    assertThat(windows.get(0).rateHz()).isCloseTo(2000, within(20.0));
    assertThat(efforts.get(0).medianFrequencyHz()).isCloseTo(123, within(2.0));
  }

  @Test
  void aFlatElectrodeIsNamedAndGivesNoEffortUntilItIsBack() {
    List<String> channels = List.of("left", "right");
    send(frame(1000, 4, channels, muscle(1), t -> 0.7));

    assertThat(stream.fault()).extracting(Evidence::reason).asString().contains("right is flat");
    assertThat(efforts).hasSize(4).allMatch(effort -> effort.channel().equals("left"));
    assertThat(efforts).extracting(Effort::asymmetryPercent).containsOnlyNulls();

    send(frame(1000, 3, channels, muscle(2), muscle(3)).shifted(4_000_000));
    assertThat(rule()).isEmpty();
  }

  @Test
  void aClippedElectrodeIsAFault() {
    DoubleUnaryOperator muscle = muscle(1);
    send(frame(1000, 3, t -> Math.max(-1.5, Math.min(1.5, muscle.applyAsDouble(t)))));

    assertThat(rule()).isEqualTo("emg_clipped");
    assertThat(efforts).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {50, 50.1, 60})
  void humThatSwampsTheMuscleIsAFault(double mainsHz) {
    DoubleUnaryOperator muscle = muscle(1);
    send(frame(1000, 5, t -> 0.05 * muscle.applyAsDouble(t) + 0.5 * tone(mainsHz, t)));

    assertThat(rule()).isEqualTo("emg_mains");
  }

  @Test
  void faintHumOnARestingMuscleAndCoarseStepsAreNoFault() {
    DoubleUnaryOperator muscle = muscle(1);
    DoubleUnaryOperator humming = t -> 0.002 * muscle.applyAsDouble(t) + 0.02 * tone(50, t);
    DoubleUnaryOperator other = muscle(2);
    DoubleUnaryOperator coarse = t -> 0.01 * Math.rint(0.4 * other.applyAsDouble(t));
    send(frame(1000, 5, List.of("a", "b"), humming, coarse));

    assertThat(rule()).isEmpty();
  }

  @Test
  void effortIsAgainstTheStrongestSecondSoFar() {
    send(frame(1000, 9, t -> (t < 3 ? 0.005 : t < 6 ? 0.8 : 0.2) * tone(123, t)));

    assertThat(efforts.get(1).effortPercent()).isCloseTo(5, within(0.2));
    assertThat(efforts.get(4).effortPercent()).isCloseTo(100, within(1.0));
    assertThat(efforts.get(8).effortPercent()).isCloseTo(25, within(0.5));
  }

  @Test
  void aKnockOnTheElectrodeIsNotEffort() {
    send(frame(1000, 3, t -> (t > 2.41 && t < 2.43 ? 5 : 0.1) * tone(123, t)));

    assertThat(efforts.get(2).rmsMv()).isCloseTo(0.1, within(0.01));
  }

  @Test
  void asymmetryIsPositiveWhenTheRightWorksHarder() {
    List<String> channels = List.of("es_left", "es_right");
    send(frame(1000, 2, channels, t -> 0.1 * tone(123, t), t -> 0.3 * tone(123, t)));

    assertThat(efforts.get(3).asymmetryPercent()).isCloseTo(50, within(0.1));
  }

  @Test
  void fatigueIsTheFallInMedianFrequencyAtWorkAndIgnoresRest() {
    DoubleUnaryOperator rest = t -> 0.004 * tone(300, t);
    send(frame(1000, 5, rest));
    send(frame(1000, 10, t -> 0.5 * tone(125, t)).shifted(5_000_000));
    assertThat(efforts).allMatch(effort -> effort.fatiguePercent() < 0.5);

    send(frame(1000, 30, t -> 0.5 * tone(100, t)).shifted(15_000_000));
    send(frame(1000, 5, rest).shifted(45_000_000));
    assertThat(efforts.get(49).fatiguePercent()).isCloseTo(20, within(1.0));
  }
}

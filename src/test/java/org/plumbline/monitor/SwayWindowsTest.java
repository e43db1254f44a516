package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.plumbline.monitor.Belt.START_MS;
import static org.plumbline.monitor.Belt.STILL;
import static org.plumbline.monitor.Belt.during;
import static org.plumbline.monitor.Belt.wave;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Frame;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

class SwayWindowsTest {
  @ParameterizedTest
  @ValueSource(doubles = {10, 25, 58.8, 100, 1000})
  void measuresTheSameSwayAtAnyRateRightToTheLastWindow(double rateHz) {
    List<SwayWindow> windows =
        Bedside.after(Belt.tilting(rateHz, 30, wave(3, 0.2), STILL)).windows();

    assertThat(windows)
        .extracting(window -> window.timeMs() - START_MS)
        .isEqualTo(LongStream.rangeClosed(0, 10).map(i -> 2500 * i).boxed().toList());
    // The filter passes 1 / sqrt(1 + (0.2 / 0.6)^4) of a 0.2 Hz wave.
    assertThat(windows.get(10).get(SwayFeature.AP_RANGE_DEG))
        .isCloseTo(6 * 0.9939, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 0.5, STAB",
    "3, 0.5, DAP",
    "0.5, 3, DML",
    "9, 3, DAP",
    "2.2, 2, DAP",
    "4, 4, INST",
    "6, 4, INST"
  })
  void namesTheClassByEachAxisRange(double apDeg, double mlDeg, SwayClass expected) {
    List<SwayWindow> windows =
        Bedside.after(Belt.tilting(100, 20, wave(apDeg, 0.25), wave(mlDeg, 0.3))).windows();

    assertThat(windows).hasSize(7).extracting(SwayWindow::swayClass).containsOnly(expected);
  }

  @Test
  void aMountTiltedBy35DegreesDoesNotMixTheAxes() {
    Frame level = Belt.tilting(100, 30, during(10, 30, wave(4, 0.25)), STILL);
    float sin = (float) Math.sin(Math.toRadians(35));
    float cos = (float) Math.cos(Math.toRadians(35));
    Frame tilted =
        Belt.altered(level, (i, x, y, z) -> new float[] {cos * x + sin * y, cos * y - sin * x, z});

    SwayWindow window = Bedside.after(tilted).windows().get(7);

    assertThat(window.get(SwayFeature.AP_RANGE_DEG)).isCloseTo(7.9, within(0.1));
    assertThat(window.get(SwayFeature.ML_RANGE_DEG)).isLessThan(0.1);
    assertThat(window.get(SwayFeature.ML_LEAN_DEG)).isCloseTo(0, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"9, 0, ANTERIOR", "-6, 0, POSTERIOR", "0, 9, RIGHT", "0, -9, LEFT"})
  void aLeanHasItsSignAndEarnsACueUntilItEnds(double forwardDeg, double rightDeg, String cue) {
    Bedside bedside =
        Bedside.after(
            Belt.tilting(100, 30, during(10, 22, t -> forwardDeg), during(10, 22, t -> rightDeg)));

    assertThat(bedside.windows().get(6).get(SwayFeature.AP_LEAN_DEG))
        .isCloseTo(forwardDeg, within(0.1));
    assertThat(bedside.windows().get(6).get(SwayFeature.ML_LEAN_DEG))
        .isCloseTo(rightDeg, within(0.1));
    List<Cue> cues =
        bedside.all(Cue.class).stream().filter(each -> each.kind() == Cue.Kind.POSTURE).toList();
    assertThat(cues).extracting(Cue::value).containsExactly("STABLE", cue, "STABLE");
    assertThat(cues.get(1).timeMs() - START_MS).isBetween(10_500L, 11_500L);
  }

  @Test
  void spikesAndLostReadingsAreRepaired() {
    Frame clean = Belt.quiet(20);
    Frame dirty =
        Belt.altered(
            clean,
            (i, x, y, z) ->
                i % 190 == 100
                    ? new float[] {x + 6, y, z - 5}
                    : i % 37 == 5 ? new float[3] : new float[] {x, y, z});

    SwayWindow expected = Bedside.after(clean).windows().get(3);
    SwayWindow repaired = Bedside.after(dirty).windows().get(3);

    assertThat(repaired.get(SwayFeature.PATH_CM))
        .isCloseTo(expected.get(SwayFeature.PATH_CM), withinPercentage(3));
    assertThat(repaired.get(SwayFeature.REPAIRED_SHARE)).isBetween(0.02, 0.1);
  }

  @Test
  void aWindowThatIsMostlyRepairsIsNotAssessed() {
    Frame holed =
        Belt.altered(
            Belt.quiet(30),
            (i, x, y, z) ->
                i >= 1000 && i < 1500 && i % 10 < 5 ? new float[3] : new float[] {x, y, z});

    assertThat(Bedside.after(holed).windows())
        .extracting(window -> window.timeMs() - START_MS)
        .contains(5_000L, 15_000L)
        .doesNotContain(10_000L);
  }

  @Test
  void noWindowSpansALongGapAndTheGridIsKept() {
    Frame whole = Belt.quiet(60).withEnd(true);
    Bedside bedside =
        new Bedside().live(Belt.cut(whole.slice(0, 1000))).live(Belt.cut(whole.slice(4430, 6000)));

    assertThat(bedside.windows())
        .extracting(window -> window.timeMs() - START_MS)
        .containsExactly(0L, 2_500L, 45_000L, 47_500L, 50_000L, 52_500L, 55_000L);
  }

  @Test
  void aForcePlateEntersTheSamePathWhateverItsOrigin() {
    float[] cop = new float[2 * 2000];
    for (int i = 0; i < 2000; i++) {
      cop[2 * i] = 25;
      cop[2 * i + 1] = (float) (-12 + wave(5, 0.2).applyAsDouble(i / 100.0));
    }
    SwayWindow window =
        Bedside.after(
                Frame.of(Belt.ID, Frame.evenTimesUs(START_MS * 1000.0, 100, 2000)).withCop(cop))
            .windows()
            .get(5);

    assertThat(window.source()).isEqualTo(SwayWindow.Source.COP);
    assertThat(window.swayClass()).isEqualTo(SwayClass.DML);
    assertThat(window.get(SwayFeature.ML_RANGE_CM)).isCloseTo(9.939, withinPercentage(0.5));
  }

  @Test
  void aConstantSignalGivesOnlyFiniteNumbers() {
    Bedside bedside =
        Bedside.after(Belt.altered(Belt.quiet(30), (i, x, y, z) -> new float[] {0, 9.81f, 0}));

    assertThat(bedside.windows())
        .isNotEmpty()
        .allMatch(window -> Arrays.stream(window.features()).allMatch(Double::isFinite));
    assertThat(bedside.transcript())
        .noneMatch(line -> line.contains("NaN") || line.contains("Infinity"));
  }

  @Test
  void aSteadyPersonsBaselineNarrowsTheirEnvelope() {
    Frame late = Belt.tilting(100, 70, during(50, 70, wave(1.4, 0.2)), STILL);
    Frame early = Belt.tilting(100, 15, wave(1.4, 0.2), STILL);

    assertThat(Bedside.after(early).windows())
        .extracting(SwayWindow::swayClass)
        .containsOnly(SwayClass.STAB);
    assertThat(Bedside.after(late).windows().get(23).swayClass()).isEqualTo(SwayClass.DAP);
  }
}

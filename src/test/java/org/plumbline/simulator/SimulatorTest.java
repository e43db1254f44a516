package org.plumbline.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Placement;

class SimulatorTest {
  private static Frame whole(SimulatedPerson person) {
    return person.frames(0, 1_000_000).get(0);
  }

  private static Vector3D vector(float[] values, int sample) {
    return new Vector3D(values[3 * sample], values[3 * sample + 1], values[3 * sample + 2]);
  }

  private static Vector3D mean(float[] values, int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> vector(values, i))
        .reduce(Vector3D.ZERO, Vector3D::add)
        .scalarMultiply(1.0 / (to - from));
  }

  private static List<String> samples(List<Frame> frames) {
    List<String> samples = new ArrayList<>();
    for (Frame frame : frames) {
      for (int i = 0; i < frame.size(); i++) {
        Vector3D sum = vector(frame.accMs2(), i).add(vector(frame.gyroRads(), i));
        samples.add(frame.timesUs()[i] + " " + sum.getNorm1());
      }
    }
    return samples;
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 250, 3001})
  void frameSizeChangesNoSample(int frameMs) {
    Script script = Script.standing(2).walk(3).silent(2).faulty(Fault.FROZEN, 1).fall().still(1);
    SimulatedPerson person = SimulatedPerson.of("a", script, 1).withRateHz(58.8);

    assertThat(samples(person.frames(5, frameMs))).isEqualTo(samples(person.frames(5, 60_000)));
  }

  @Test
  void everyRateSeesTheSameMotion() {
    SimulatedPerson person = Scenario.DAILY.person(1, 3);
    Frame slow = whole(person.withRateHz(50));
    Frame fast = whole(person.withRateHz(1000));

    for (int i = 0; i < slow.size(); i++) {
      assertThat(vector(slow.accMs2(), i).distance(vector(fast.accMs2(), 20 * i))).isLessThan(0.2);
    }
  }

  @ParameterizedTest
  @CsvSource({"+y,+z", "-y,+z", "+x,-y", "-z,+x"})
  void theGyroscopeCarriesGravityToWhereTheAccelerometerFindsIt(String up, String forward) {
    Mount mount = new Mount(Placement.CHEST, Axis.parse(up), Axis.parse(forward));
    Script script = Script.lying(10).getUp().walk(3).fall().still(2);
    Frame frame = whole(SimulatedPerson.of("a", script, 2).withMount(mount).withRateHz(400));
    Vector3D bias = mean(frame.gyroRads(), 0, 4000);
    Vector3D gravity = mean(frame.accMs2(), 3600, 4000);

    for (int i = 4000; i < frame.size(); i++) {
      Vector3D turn = vector(frame.gyroRads(), i).subtract(bias);
      gravity =
          new Rotation(turn, turn.getNorm() / 400, RotationConvention.FRAME_TRANSFORM)
              .applyTo(gravity);
    }

    Vector3D found = mean(frame.accMs2(), frame.size() - 400, frame.size());
    assertThat(Math.toDegrees(Vector3D.angle(gravity, found))).isLessThan(1.5);
  }

  @Test
  void leaningForwardAndRightDipsThoseAxes() {
    Frame frame = whole(SimulatedPerson.of("a", Script.standing(20).lean(10, 6, 20), 4));
    Vector3D change = mean(frame.accMs2(), 2200, 4200).subtract(mean(frame.accMs2(), 0, 2000));

    // With +y up and +z forward, the wearer's right is -x.
    assertThat(change.getZ()).isCloseTo(-9.81 * Math.sin(Math.toRadians(10)), within(0.15));
    assertThat(change.getX()).isCloseTo(9.81 * Math.sin(Math.toRadians(6)), within(0.15));
  }

  @ParameterizedTest
  @CsvSource({"QUIET,0.2,2.5,0.1,2", "DAP,7,14,0,2", "DML,0,2.5,7,16", "INST,9,18,9,20"})
  void swayHasTheSizeOfItsClass(
      Scenario scenario, double apLeast, double apMost, double mlLeast, double mlMost) {
    for (int number = 1; number <= 10; number++) {
      Frame frame = whole(scenario.person(number, 1));
      DoubleSummaryStatistics ap = new DoubleSummaryStatistics();
      DoubleSummaryStatistics ml = new DoubleSummaryStatistics();
      for (int i = 2000; i < 2500; i += 10) {
        Vector3D acc = mean(frame.accMs2(), i, i + 10).normalize();
        ap.accept(Math.toDegrees(Math.asin(acc.getZ())));
        ml.accept(Math.toDegrees(Math.asin(acc.getX())));
      }
      assertThat(ap.getMax() - ap.getMin()).isBetween(apLeast, apMost);
      assertThat(ml.getMax() - ml.getMin()).isBetween(mlLeast, mlMost);
    }
  }

  @Test
  void aFallPeaksAtItsStatedImpact() {
    Frame frame = whole(Scenario.FALL.person(1, 1));
    double impactS = Scenario.FALL.script().first(Act.Fall.class).startS() + Act.Fall.IMPACT_S;

    assertThat(vector(frame.accMs2(), (int) Math.round(100 * impactS)).getNorm())
        .isBetween(40.0, 80.0);
  }

  @Test
  void onlyTheLastFrameIsMarkedAndSilenceHasNoMark() {
    List<Frame> ended = SimulatedPerson.of("a", Script.standing(2), 1).frames(0, 500);
    List<Frame> lost = SimulatedPerson.of("a", Script.standing(1).silent(1), 1).frames(0, 500);

    assertThat(ended).extracting(Frame::end).containsExactly(false, false, false, true);
    assertThat(lost).extracting(Frame::end).containsExactly(false, false);
  }

  @Test
  void aWardHasEveryKindOfPersonAndNeverEnds() {
    List<SimulatedPerson> ward = Ward.of(200, 1);
    Feed feed = ward.get(1).withRateHz(10).start(0);
    feed.next(3_600_000);

    assertThat(feed.finished()).isFalse();
    assertThat(feed.next(1000)).singleElement().extracting(Frame::size).isEqualTo(10);
    assertThat(ward).extracting(each -> each.person().id()).doesNotHaveDuplicates();
    assertThat(ward.subList(0, 6))
        .anyMatch(each -> each.person().wheelchair())
        .anyMatch(each -> each.person().needsHelp());
  }

  @Test
  void anImpossibleStepIsRefused() {
    assertThatThrownBy(() -> Script.lying(5).walk(5)).hasMessageContaining("LYING");
  }
}

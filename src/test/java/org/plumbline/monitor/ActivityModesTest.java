package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plumbline.domain.Activity.LYING;
import static org.plumbline.domain.Activity.SITTING;
import static org.plumbline.domain.Activity.SIT_TO_STAND;
import static org.plumbline.domain.Activity.STANDING;
import static org.plumbline.domain.Activity.UNKNOWN;
import static org.plumbline.monitor.Belt.START_MS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.activity.ActivityModel;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Cue;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Output;
import org.plumbline.domain.Placement;
import org.plumbline.model.Model;
import org.plumbline.model.ModelTask;
import org.plumbline.model.Models;
import org.plumbline.simulator.Episode;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** On simulated people, whose truth is known to the moment. */
class ActivityModesTest {
  private static final Script DAY =
      Script.standing(8)
          .sitDown()
          .still(10)
          .rise()
          .still(8)
          .walk(14)
          .sitDown()
          .still(8)
          .lieDown()
          .still(10)
          .sitUp()
          .still(10)
          .rise()
          .walk(12)
          .fall()
          .still(12);

  @ParameterizedTest
  @CsvSource({"WAIST, 100, true", "CHEST, 50, true", "WAIST, 20, false", "CHEST, 10, false"})
  void eachPostureAndWalkIsNamed(Placement placement, double rateHz, boolean withGyro) {
    SimulatedPerson person =
        SimulatedPerson.of("p", DAY, 3)
            .withMount(new Mount(placement, Axis.PLUS_Y, null))
            .withRateHz(rateHz);
    List<Frame> frames =
        frames(person).stream()
            .map(frame -> withGyro ? frame : frame.withGyro(new float[0]))
            .toList();

    List<ActivitySpan> spans = watch(person.imu(), frames).all(ActivitySpan.class);

    for (Episode episode : DAY.episodes()) {
      if (episode.seconds() >= 8) {
        Activity said = at(spans, episode.startS() + 5);
        assertThat(said.isGait() ? Activity.WALKING : said)
            .as("%s", episode)
            .isEqualTo(episode.activity());
      }
    }
  }

  @Test
  void stretchesFollowOnFromTheFirstSampleAndEachRiseIsOne() {
    List<ActivitySpan> spans = watch(DAY, 1).all(ActivitySpan.class);

    assertThat(spans.get(0).timeMs()).isEqualTo(START_MS);
    assertThat(spans.get(0).activity()).isEqualTo(STANDING);
    for (int i = 1; i < spans.size(); i++) {
      assertThat(spans.get(i).timeMs()).isEqualTo(spans.get(i - 1).endMs());
    }
    assertThat(spans)
        .filteredOn(span -> span.activity() == SIT_TO_STAND)
        .hasSize(2)
        .allSatisfy(rise -> assertThat(rise.endMs() - rise.timeMs()).isBetween(1000L, 3000L));
  }

  @Test
  void aLongStretchIsSentInPiecesWhileItLasts() {
    SimulatedPerson person = SimulatedPerson.of("p", Script.lying(100), 1);
    List<Frame> unfinished = frames(person).subList(0, 4 * 70);

    assertThat(watch(person.imu(), unfinished).all(ActivitySpan.class))
        .extracting(ActivitySpan::activity)
        .containsExactly(LYING, LYING);
  }

  @Test
  void confirmedChangesAreCuesThatNameTheirModel() {
    List<Cue> cues =
        watch(Script.standing(8).sitDown().still(10).rise().still(8), 1).all(Cue.class).stream()
            .filter(cue -> cue.kind() == Cue.Kind.ACTIVITY)
            .toList();

    assertThat(cues).extracting(Cue::value).containsExactly("standing", "sitting", "standing");
    assertThat(cues).extracting(Cue::model).containsOnly(trunkModel().id());
  }

  @Test
  void withoutAnUpAxisPostureIsUnknownUntilThePersonWalks() {
    SimulatedPerson person =
        SimulatedPerson.of("p", Script.sitting(15).rise().walk(15).sitDown().still(10), 1);
    Device unknown = new Device(person.imu().id(), "p", Mount.UNKNOWN);

    List<ActivitySpan> spans = watch(unknown, frames(person)).all(ActivitySpan.class);

    assertThat(at(spans, 10)).isEqualTo(UNKNOWN);
    assertThat(at(spans, 28).isGait()).isTrue();
    assertThat(at(spans, 42)).isEqualTo(SITTING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 8, 12, 18, 25})
  void wideSwayIsStandingAndStaysAssessed(double degrees) {
    for (Placement placement : List.of(Placement.WAIST, Placement.CHEST)) {
      SimulatedPerson person =
          SimulatedPerson.of(
                  "p", Script.standing(10).sway(degrees, degrees, 20).still(10), (long) degrees)
              .withMount(new Mount(placement, Axis.PLUS_Y, Axis.PLUS_Z));

      Bedside bedside = watch(person.imu(), frames(person));

      assertThat(bedside.all(ActivitySpan.class))
          .extracting(ActivitySpan::activity)
          .containsOnly(STANDING);
      assertThat(bedside.windows()).hasSize(15);
      assertThat(bedside.raised()).extracting(Alert::type).containsExactly(AlertType.INSTABILITY);
    }
  }

  @Test
  void swayIsNotAssessedInWalkingOrLying() {
    Script script = Script.standing(1).walk(20).sitDown().lieDown().still(20);

    assertThat(watch(script, 1).windows()).isEmpty();
  }

  @Test
  void swayInAChairThatThePersonWasSeenToTakeRaisesNothing() {
    Bedside bedside = watch(Script.standing(8).sitDown().still(8).unstable(25), 1);

    assertThat(bedside.windows()).hasSizeGreaterThan(10);
    assertThat(bedside.raised()).isEmpty();
  }

  @Test
  void butWhereNothingShowedTheChairItDoes() {
    assertThat(watch(Script.sitting(10).unstable(25), 1).raised())
        .extracting(Alert::type)
        .containsExactly(AlertType.INSTABILITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {9.5, 11.25, 22, 33, 47.5, 61, 72.75, 88, 101, 103})
  void cuttingShortChangesNoEarlierDecision(double cutS) {
    SimulatedPerson person = SimulatedPerson.of("p", DAY, 2);
    List<Frame> frames = frames(person);
    List<Frame> cut = new ArrayList<>(frames.subList(0, (int) (4 * cutS)));
    cut.add(cut.remove(cut.size() - 1).withEnd(true));
    long cutMs = START_MS + (long) (1000 * cutS) - 100;

    Bedside whole = watch(person.imu(), frames);
    Bedside part = watch(person.imu(), cut);

    for (double t = 0; t < cutS - 3.1; t += 0.1) {
      assertThat(at(part.all(ActivitySpan.class), t))
          .isEqualTo(at(whole.all(ActivitySpan.class), t));
    }
    assertThat(decidedBefore(cutMs, part)).isEqualTo(decidedBefore(cutMs, whole));
  }

  private static List<Output> decidedBefore(long cutMs, Bedside bedside) {
    return Stream.<Output>concat(
            bedside.raised().stream().filter(alert -> alert.timeMs() < cutMs),
            bedside.all(Cue.class).stream()
                .filter(cue -> cue.kind() == Cue.Kind.ACTIVITY && cue.timeMs() < cutMs))
        .toList();
  }

  @Test
  void restoringAfterEveryFrameChangesNothing() {
    SimulatedPerson person = SimulatedPerson.of("p", DAY, 4);
    Bedside restored = new Bedside(FallAlertsTest.NEEDS_HELP, Bedside.WORN);
    Bedside unbroken = new Bedside(FallAlertsTest.NEEDS_HELP, Bedside.WORN);
    restored.register(person.imu());
    unbroken.register(person.imu());

    for (Frame frame : person.frames(START_MS, 130)) {
      unbroken.live(List.of(frame));
      restored.live(List.of(frame)).restore(restored.state());
    }

    assertThat(restored.transcript()).isEqualTo(unbroken.transcript());
  }

  @Test
  void aNewModelIsNamedFromTheNextWindowOn() {
    Model old = trunkModel();
    Model next =
        Model.of(
            ModelTask.ACTIVITY,
            Set.of(Placement.WAIST),
            Map.of(),
            List.of(old.part(ActivityModel.POSTURE).orElseThrow()));
    SimulatedPerson person = SimulatedPerson.of("p", Script.standing(20), 1);
    List<Output> outputs = new ArrayList<>();
    PersonMonitor monitor = new PersonMonitor(MonitorSettings.DEFAULT);
    Models newer = Models.defaults().with(next);

    for (Frame frame : frames(person)) {
      Models models = frame.lastUs() / 1000 < START_MS + 10_000 ? Models.defaults() : newer;
      monitor.accept(
          frame,
          frame.lastUs() / 1000,
          new Context(person.person(), id -> person.imu(), models, outputs::add));
    }

    List<ActivitySpan> spans =
        outputs.stream()
            .filter(ActivitySpan.class::isInstance)
            .map(ActivitySpan.class::cast)
            .toList();
    assertThat(spans).extracting(ActivitySpan::model).containsExactly(old.id(), next.id());
    assertThat(spans.get(1).timeMs() - START_MS).isCloseTo(11_000, within(1_300L));
  }

  private static Model trunkModel() {
    return Models.defaults().find(ModelTask.ACTIVITY, Placement.WAIST).orElseThrow();
  }

  private static Activity at(List<ActivitySpan> spans, double timeS) {
    long timeMs = START_MS + Math.round(1000 * timeS);
    return spans.stream()
        .filter(span -> span.timeMs() <= timeMs && timeMs < span.endMs())
        .map(ActivitySpan::activity)
        .findFirst()
        .orElseThrow();
  }

  private static List<Frame> frames(SimulatedPerson person) {
    return person.frames(START_MS, 250);
  }

  private static Bedside watch(Script script, long seed) {
    SimulatedPerson person = SimulatedPerson.of("p", script, seed);
    return watch(person.imu(), frames(person));
  }

  private static Bedside watch(Device device, List<Frame> frames) {
    Bedside bedside = new Bedside();
    bedside.register(device);
    return bedside.live(frames);
  }
}

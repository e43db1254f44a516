package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.AlertType.SIGNAL_LOST;
import static org.plumbline.monitor.Belt.START_MS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Device;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Person;
import org.plumbline.domain.Status;
import org.plumbline.simulator.Feed;
import org.plumbline.simulator.Script;
import org.plumbline.simulator.SimulatedPerson;

/** Silence, endings, and how much is remembered. */
class LifetimeTest {
  private static final long HOUR_MS = 3_600_000;

  private final List<Frame> frames = Belt.cut(Belt.quiet(60));
  private final Bedside bedside = new Bedside();

  @Test
  void silenceIsOneAlertThatEndsWhenDataReturns() {
    bedside.live(frames.subList(0, 40)).live(frames.subList(200, 240));

    assertThat(bedside.raised())
        .extracting(alert -> alert.timeMs() - START_MS)
        .containsExactly(17_990L);
    assertThat(bedside.revisions(SIGNAL_LOST).get(1).endMs() - START_MS).isEqualTo(50_240);
  }

  @Test
  void anOutageOfTheBrokerIsNotTheDevicesSilence() {
    bedside.live(frames.subList(0, 40)).excuseSilence(START_MS + 58_000);

    assertThat(bedside.live(frames.subList(200, 240)).raised()).isEmpty();
  }

  @Test
  void aRegisteredDeviceStaysLostForAsLongAsItIsSilent() {
    bedside.live(frames).waitUntil(START_MS + 30 * HOUR_MS);

    assertThat(bedside.revisions(SIGNAL_LOST)).singleElement().matches(Alert::active);
  }

  @Test
  void aDeviceThatOnlyRepeatsItselfIsLostToo() {
    bedside.live(frames.subList(0, 40));
    for (int second = 11; second < 25; second++) {
      bedside.send(frames.get(39), START_MS + 1000L * second);
    }
    assertThat(bedside.raised()).extracting(Alert::type).containsExactly(SIGNAL_LOST);
  }

  @Test
  void anEndMarkRaisesNothingAndLeavesNothingBehind() {
    bedside.live(frames).send(Frame.of(Belt.ID, new long[0]).withEnd(true), START_MS + 60_000);
    bedside.waitUntil(START_MS + 200_000);

    assertThat(bedside.windows()).hasSize(23);
    assertThat(bedside.raised()).isEmpty();
    assertThat(bedside.idle()).isTrue();
  }

  @Test
  void aDeviceGivenToSomeoneElseIsNotLost() {
    bedside.live(frames).register(new Device(Belt.ID, "someone-else", Bedside.WORN));
    bedside.waitUntil(START_MS + HOUR_MS);

    assertThat(bedside.raised()).isEmpty();
    assertThat(bedside.idle()).isTrue();
  }

  @Test
  void anUnregisteredDeviceIsShownAsSuchAndInTheEndForgotten() {
    Bedside stranger = new Bedside(Person.unregistered("stray"), Bedside.WORN);
    stranger
        .live(frames.stream().map(frame -> frame.withDevice("stray")).toList())
        .waitUntil(START_MS + 2 * HOUR_MS);

    assertThat(stranger.windows()).isNotEmpty();
    assertThat(stranger.all(Status.class)).isNotEmpty().noneMatch(Status::assigned);
    assertThat(stranger.revisions(SIGNAL_LOST))
        .extracting(Alert::active)
        .containsExactly(true, false);
    assertThat(stranger.idle()).isTrue();
  }

  @Test
  void dischargeEndsEveryAlert() {
    bedside.live(frames).waitUntil(START_MS + 100_000).discharge(START_MS + 100_000);

    assertThat(bedside.revisions(SIGNAL_LOST))
        .extracting(Alert::active)
        .containsExactly(true, false);
    assertThat(bedside.idle()).isTrue();
  }

  @Test
  void stateStaysFlatAndUnder64KbThroughAnEventfulDay() {
    Script round =
        Script.standing(200)
            .unstable(15)
            .still(60)
            .walk(60)
            .still(30)
            .fall()
            .still(30)
            .getUp()
            .still(60)
            .sitDown()
            .still(600)
            .lieDown()
            .still(2400)
            .sitUp()
            .still(20)
            .rise()
            .still(10)
            .silent(30)
            .still(60);
    SimulatedPerson person = SimulatedPerson.of("p", round.forEver(), 5).withRateHz(25);
    bedside.register(person.imu());
    Feed feed = person.start(START_MS);
    List<Integer> sizes = new ArrayList<>();
    for (int second = 1; second <= 86_400; second++) {
      bedside.live(feed.next(1000));
      if (second % 300 == 0) {
        sizes.add(bedside.state().length);
      }
    }
    int byNoon = sizes.subList(0, 144).stream().max(Integer::compare).orElseThrow();

    assertThat(sizes).allMatch(size -> size < 64 * 1024 && size < byNoon + 1024);
  }
}

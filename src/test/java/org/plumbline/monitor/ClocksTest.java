package org.plumbline.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plumbline.domain.AlertType.BAD_SIGNAL;
import static org.plumbline.monitor.Belt.START_MS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.domain.SwayWindow;

class ClocksTest {
  private static final long DAY_MS = 86_400_000;

  private final List<Frame> frames = Belt.cut(Belt.quiet(80).withEnd(true));
  private final Bedside bedside = new Bedside();

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 100, 319})
  void oneFrameDatedADayAheadIsRejectedAndHarmsNothing(int place) {
    bedside.live(frames.subList(0, place));
    send(
        frames.subList(place, place + 1).stream().map(frame -> frame.withEnd(false)).toList(),
        DAY_MS);
    bedside.live(frames.subList(place, frames.size()));

    assertThat(bedside.all(Reject.class))
        .extracting(Reject::reason)
        .containsExactly(Reject.Reason.WRONG_CLOCK);
    assertThat(bedside.transcript()).containsAll(new Bedside().live(frames).transcript());
    assertThat(bedside.raised()).isEmpty();
  }

  @Test
  void timesThatCountFromBootLandAtThePresent() {
    send(frames, 42_000 - START_MS);

    assertThat(starts()).hasSize(31).startsWith(0L, 2_500L);
    assertThat(bedside.raised()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 16, 1L << 32})
  void aCounterThatRollsOverIsUnwound(long periodMs) {
    for (Frame frame : frames) {
      long dateMs = frame.firstUs() / 1000;
      send(List.of(frame), (dateMs - START_MS + periodMs - 10_100) % periodMs - dateMs);
    }
    assertThat(bedside.transcript()).isEqualTo(new Bedside().live(frames).transcript());
  }

  @Test
  void aRebootLosesNothing() {
    send(frames.subList(0, 160), 500_000 - START_MS);
    send(frames.subList(160, 320), -40_000 - START_MS);

    assertThat(starts()).hasSize(30).contains(35_000L, 40_000L).endsWith(75_000L);
    assertThat(bedside.all(Reject.class)).isEmpty();
  }

  @Test
  void aClockThatStaysADayAheadIsMovedToThePresentAndReportedUntilItIsSet() {
    send(frames.subList(0, 160), DAY_MS);
    send(frames.subList(160, 320), 0);

    assertThat(starts()).hasSize(30).startsWith(0L).endsWith(75_000L);
    assertThat(bedside.revisions(BAD_SIGNAL))
        .extracting(Alert::active)
        .containsExactly(true, false);
    assertThat(bedside.raised())
        .extracting(alert -> alert.evidence().rule())
        .containsExactly("wrong_clock");
  }

  @Test
  void anOldRecordingKeepsItsDateAndRaisesNothing() {
    frames.forEach(frame -> bedside.send(frame, START_MS + 30 * DAY_MS));

    assertThat(starts()).hasSize(31).startsWith(0L);
    assertThat(bedside.raised()).isEmpty();
  }

  @Test
  void aLiveDeviceWhoseClockIsADayBehindIsReported() {
    send(frames, -DAY_MS);

    assertThat(bedside.raised())
        .extracting(alert -> alert.evidence().reason())
        .containsExactly("The device's clock is 1440 min behind");
  }

  @Test
  void aDeviceThatSendsHalfTheRateItClaimsIsReported() {
    frames.forEach(frame -> bedside.send(frame, 2 * (frame.lastUs() / 1000) - START_MS));

    assertThat(bedside.raised())
        .extracting(alert -> alert.evidence().rule())
        .containsExactly("wrong_rate");
  }

  @Test
  void aGapInARecordingIsTheSameAtAnySpeed() {
    List<Frame> before = frames.subList(0, 80);
    List<Frame> after = frames.subList(201, 320);
    List.of(before, after)
        .forEach(part -> part.forEach(frame -> bedside.send(frame, START_MS + 80_000)));

    assertThat(bedside.windows())
        .usingRecursiveComparison()
        .isEqualTo(new Bedside().live(before).live(after).windows());
  }

  /** In real time, from a clock that is off by {@code skewMs}. */
  private void send(List<Frame> some, long skewMs) {
    some.forEach(frame -> bedside.send(frame.shifted(skewMs * 1000), frame.lastUs() / 1000));
  }

  private List<Long> starts() {
    return bedside.windows().stream()
        .map(SwayWindow::timeMs)
        .map(timeMs -> timeMs - START_MS)
        .toList();
  }
}

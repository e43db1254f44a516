package org.plumbline.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.domain.Frame;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Overrides;

class RecordedTrackTest {
  @Test
  void aPersonsFilesPlayEndToEndAndAnotherMountIsAnotherDevice(@TempDir Path folder)
      throws IOException {
    Stream<String> rows = IntStream.range(0, 100).mapToObj(i -> i / 50.0 + ",0.1,9.8,0." + i);
    Files.write(
        folder.resolve("a.csv"),
        Stream.concat(Stream.of("time_s,ax_ms2,ay_ms2,az_ms2"), rows).toList());
    Files.copy(folder.resolve("a.csv"), folder.resolve("b.csv"));
    Path manifest =
        Files.writeString(
            folder.resolve("manifest.csv"), "file,subject,up\na.csv,p,+y\nb.csv,p,-y\n");

    Track track =
        RecordedTrack.of(Inputs.resolve(List.of(manifest), Overrides.NONE).requireAll()).get(0);
    List<Frame> frames = Stream.generate(track::next).takeWhile(Objects::nonNull).toList();

    assertThat(track.durationMs()).isEqualTo(4_000);
    assertThat(frames.stream().flatMapToLong(frame -> Arrays.stream(frame.timesUs())).toArray())
        .isEqualTo(Frame.evenTimesUs(0, 50, 200));
    assertThat(frames)
        .filteredOn(Frame::end)
        .extracting(Frame::device)
        .containsExactly("p-imu", "p-imu-2");
    assertThat(track.registration()).hasSize(3);
  }

  @Test
  void aTrackSentFasterThanLifeStartsFarEnoughBackToEndAtThePresent() {
    assertThat(Stream.of("0.5", "1", "4", "MAX").map(text -> Speed.parse(text).headStartMs(60_000)))
        .containsExactly(0L, 0L, 45_000L, 60_000L);
  }
}

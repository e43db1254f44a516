package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Labels;

/** Opens the timelines that a recording's signals need, and lines their clocks up. */
final class Timelines implements AutoCloseable {
  /** Clocks that start further apart than this do not count from one zero. */
  private static final double MOST_APART_SECONDS = 600;

  private static final double LEAST_SHARE_TOGETHER = 0.9;

  private final Overrides said;
  private final Notes notes;
  private final List<Timeline> all = new ArrayList<>();
  private final List<Timeline> mains = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private @Nullable Signal leading;

  Timelines(Overrides said, Notes notes) {
    this.said = said;
    this.notes = notes;
  }

  DeviceFrames open(String id, Feed feed) {
    Signal main = feed.main();
    Clock clock = clock(main);
    Signal gyro = feed.gyro();
    boolean together = gyro != null && shareRows(main, gyro) && isTimedBy(gyro, clock);
    Timeline timeline = open(gyro != null && together ? List.of(main, gyro) : List.of(main), clock);
    mains.add(timeline);
    return new DeviceFrames(
        id, main, timeline, follow(feed.gravity()), together ? null : follow(gyro));
  }

  /** Signals in the same rows as the first one, and at its rate, are timed as it is. */
  private Clock clock(Signal signal) {
    leading = Objects.requireNonNullElse(leading, signal);
    boolean likeLeading =
        shareRows(leading, signal)
            && Double.compare(
                    leading.sensor().first().heading().rateHz(),
                    signal.sensor().first().heading().rateHz())
                == 0;
    return Clock.of(signal, likeLeading, said, notes);
  }

  private static boolean shareRows(Signal one, Signal other) {
    if (!one.source().equals(other.source())) {
      return false;
    }
    double[] first = one.sensor().first().values();
    double[] second = other.sensor().first().values();
    int alike = 0;
    for (int i = 0; i < first.length; i++) {
      alike += Double.isNaN(first[i]) == Double.isNaN(second[i]) ? 1 : 0;
    }
    return alike >= LEAST_SHARE_TOGETHER * first.length;
  }

  private boolean isTimedBy(Signal signal, Clock clock) {
    if (clock.column() != null
        && signal.source().all(Meaning.Kind.TIME).equals(List.of(clock.column()))) {
      return true;
    }
    Clock own = clock(signal);
    return Objects.equals(own.column(), clock.column()) && own.tickSeconds() == clock.tickSeconds();
  }

  private @Nullable Follower follow(@Nullable Signal signal) {
    if (signal == null) {
      return null;
    }
    Clock clock = clock(signal);
    notes.add(
        signal.source().file(),
        "%s, at %s Hz, were interpolated to the times of the acceleration"
            .formatted(signal.sensor().name(), Notes.brief(clock.rateHz())));
    return new Follower(open(List.of(signal), clock));
  }

  private Timeline open(List<Signal> signals, Clock clock) {
    Timeline timeline = new Timeline(signals, clock, said, notes);
    all.add(timeline);
    for (Signal signal : signals) {
      sources.add(
          "%s: %s (%s) in %s; time from %s"
              .formatted(
                  Labels.of(signal.type()),
                  signal.sensor().name(),
                  signal.unit(),
                  Folder.name(timeline.file()),
                  clock.description()));
    }
    return timeline;
  }

  /** Makes the earliest device's first sample time zero. */
  void align() {
    double[] startS = all.stream().mapToDouble(Timeline::start).toArray();
    double[] laterS = new double[startS.length];
    for (int i = 1; i < startS.length; i++) {
      Timeline timeline = all.get(i);
      boolean shared = all.get(0).clock().shared() && timeline.clock().shared();
      if (shared && Math.abs(startS[i] - startS[0]) <= MOST_APART_SECONDS) {
        laterS[i] = startS[i] - startS[0];
      } else if (shared || !timeline.file().equals(all.get(0).file())) {
        notes.add(
            timeline.file(),
            "shares no clock with "
                + Folder.name(all.get(0).file())
                + ", so the two were taken to start together");
      }
    }
    double zeroS =
        mains.stream().mapToDouble(main -> laterS[all.indexOf(main)]).min().orElseThrow();
    long[] firstUs =
        Arrays.stream(laterS).mapToLong(seconds -> Math.round((seconds - zeroS) * 1e6)).toArray();
    for (int i = 0; i < firstUs.length; i++) {
      all.get(i).startAt(firstUs[i]);
    }
  }

  List<String> sources() {
    return List.copyOf(sources);
  }

  @Override
  public void close() {
    all.forEach(Timeline::close);
  }
}

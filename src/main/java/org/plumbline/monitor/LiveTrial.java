package org.plumbline.monitor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.domain.Trial;
import org.plumbline.posturography.Measure;
import org.plumbline.posturography.TrialRecorder;
import org.plumbline.posturography.TrialResult;
import org.plumbline.posturography.TrialSettings;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** A trial being recorded: it cuts its span out of each device's frames. */
final class LiveTrial implements Stateful {
  /** How long frames are waited for once the trial's time is up. */
  private static final long GRACE_MS = 5_000;

  /** How long a backlog of frames can hold a trial open. */
  private static final long LONGEST_WAIT_MS = 120_000;

  /** A delay up to this is the network's; beyond it, the device's clock is taken to be off. */
  private static final long MOST_DELAY_MS = 2_000;

  private static final long LONGEST_COUNT_DOWN_MS = 3_600_000;
  private static final int MOST_DEVICES = 8;
  private static final int DRAWN_POINTS = 600;

  private final TrialRecorder recorder = new TrialRecorder();
  private final List<Feed> feeds = new ArrayList<>();
  private String id = "";
  private String condition = "";
  private long startMs;
  private double seconds;
  private long askedMs;
  private long heardMs;
  private Mount mount = Mount.UNKNOWN;
  private boolean hasImu;

  /** One to restore into. */
  LiveTrial() {}

  LiveTrial(Command.StartTrial start, long brokerMs) {
    id = start.trialId();
    condition = start.condition();
    startMs = start.startMs();
    seconds = start.seconds();
    askedMs = brokerMs;
    heardMs = brokerMs;
  }

  /** Why this trial cannot be recorded. */
  Optional<String> refusal() {
    if (!(seconds >= 1 && seconds <= TrialRecorder.LONGEST_SECONDS)) {
      return Optional.of("a trial lasts 1 to " + TrialRecorder.LONGEST_SECONDS + " s");
    }
    return startMs < 0 || startMs > askedMs + LONGEST_COUNT_DOWN_MS
        ? Optional.of("a trial starts within an hour of being asked for")
        : Optional.empty();
  }

  /** Records the part of a frame that lies in the trial, and says whether the trial is complete. */
  boolean accept(Frame frame, Mount worn, long arrivalMs) {
    boolean imu = frame.hasAcc() && worn.placement().onTrunk();
    if (frame.size() == 0 || !(imu || frame.hasCop() || frame.hasSway())) {
      return false;
    }
    Optional<Feed> known = feeds.stream().filter(f -> f.device.equals(frame.device())).findFirst();
    if (known.isEmpty() && feeds.size() == MOST_DEVICES) {
      return false;
    }
    Feed feed = known.orElseGet(() -> newFeed(frame.device()));
    // A trial dated in the past is meant by the device's own clock.
    if (startMs >= askedMs - GRACE_MS && (known.isEmpty() || arrivalMs < startMs)) {
      long delayMs = arrivalMs - frame.lastUs() / 1000;
      feed.delayMs = known.isEmpty() ? delayMs : Math.min(feed.delayMs, delayMs);
    }
    long fromUs = (startMs - feed.clockErrorMs()) * 1000;
    int from = countBefore(frame, fromUs);
    int to = countBefore(frame, fromUs + Math.round(seconds * 1e6));
    if (from < to) {
      recorder.accept(frame.slice(from, to));
      mount = imu && !hasImu ? worn : mount;
      hasImu |= imu;
    }
    heardMs = feed.complete ? heardMs : Math.max(heardMs, arrivalMs);
    feed.complete |= to < frame.size();
    return feeds.stream().allMatch(each -> each.complete);
  }

  private Feed newFeed(String device) {
    Feed feed = new Feed();
    feed.device = device;
    feeds.add(feed);
    return feed;
  }

  private static int countBefore(Frame frame, long timeUs) {
    int count = 0;
    while (count < frame.size() && frame.timesUs()[count] < timeUs) {
      count++;
    }
    return count;
  }

  long deadlineMs() {
    long dueMs = Math.max(askedMs, startMs + Math.round(1000 * seconds));
    return Math.min(dueMs + LONGEST_WAIT_MS, Math.max(dueMs, heardMs) + GRACE_MS);
  }

  /** The result so far; {@code reason} says why the trial ends now, if not by its own course. */
  Trial result(Person person, String reason) {
    TrialResult found = recorder.finish(person, mount, TrialSettings.DEFAULT);
    double recordedS = found.descriptors().get(Measure.DURATION.whole()).orElse(0);
    List<String> notes = new ArrayList<>(List.of(reason));
    if (recorder.isEmpty()) {
      notes.add(reason.isEmpty() ? "no data came from a trunk sensor or a force plate" : "");
    } else {
      if (recordedS < seconds - 0.5) {
        notes.add("only " + (int) recordedS + " of " + Math.round(seconds) + " s were recorded");
      }
      if (feeds.stream().anyMatch(feed -> feed.clockErrorMs() != 0)) {
        notes.add("a device's clock is off, so the trial was timed by when its data arrived");
      }
      notes.add(found.descriptors().note());
    }
    notes.removeIf(String::isEmpty);
    return new Trial(
        person.id(),
        person.ward(),
        startMs,
        id,
        condition,
        found.source(),
        found.descriptors().byColumn(),
        String.join("; ", notes),
        thinned(found.apCm()),
        thinned(found.mlCm()));
  }

  private static float[] thinned(double[] path) {
    int stride = path.length / (DRAWN_POINTS + 1) + 1;
    float[] points = new float[(path.length + stride - 1) / stride];
    for (int i = 0; i < points.length; i++) {
      points[i] = (float) path[i * stride];
    }
    return points;
  }

  @Override
  public void persist(StateIo io) {
    recorder.persist(io);
    io.keepAll(feeds, Feed::new);
    id = io.keep(id);
    condition = io.keep(condition);
    startMs = io.keep(startMs);
    seconds = io.keep(seconds);
    askedMs = io.keep(askedMs);
    heardMs = io.keep(heardMs);
    mount = MountState.keep(mount, io);
    hasImu = io.keep(hasImu);
  }

  /** One device's part in the trial. */
  private static final class Feed implements Stateful {
    private String device = "";
    private long delayMs;
    private boolean complete;

    long clockErrorMs() {
      return Math.abs(delayMs) > MOST_DELAY_MS ? delayMs : 0;
    }

    @Override
    public void persist(StateIo io) {
      device = io.keep(device);
      delayMs = io.keep(delayMs);
      complete = io.keep(complete);
    }
  }
}

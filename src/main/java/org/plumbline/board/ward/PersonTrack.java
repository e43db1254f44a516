package org.plumbline.board.ward;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.ward.Reading.Feed;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Result;
import org.plumbline.domain.Risk;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayWindow;

/** The latest results about one person, from all their devices. Its size is bounded. */
final class PersonTrack {
  private static final long FORGET_DEVICE_MS = 120_000;
  private static final int STRETCHES_KEPT = 300;

  private final Map<String, DeviceTrack> devices = new HashMap<>();
  private final Map<String, Effort> efforts = new TreeMap<>();
  private final Deque<Stretch> stretches = new ArrayDeque<>();
  private @Nullable SwayWindow window;
  private @Nullable Movement movement;
  private @Nullable Risk risk;
  private long heardMs;

  void accept(Result result, long sentMs) {
    if (result instanceof Status status) {
      accept(status, sentMs);
    } else if (result instanceof SwayWindow latest) {
      window = latest;
    } else if (result instanceof Effort effort) {
      efforts.values().removeIf(old -> !near(old.timeMs(), effort.timeMs()));
      efforts.put(effort.channel(), effort);
    } else if (result instanceof Movement latest) {
      movement = latest;
    } else if (result instanceof Risk latest
        && (risk == null || risk.timeMs() <= latest.timeMs())) {
      risk = latest;
    }
  }

  private void accept(Status status, long sentMs) {
    heardMs = Math.max(heardMs, sentMs);
    devices.values().removeIf(device -> heardMs - device.sentMs() > FORGET_DEVICE_MS);
    DeviceTrack device = devices.get(status.device());
    if (device == null) {
      devices.put(status.device(), new DeviceTrack(status, sentMs));
    } else {
      device.accept(status, sentMs);
    }
    if (leading(sentMs).filter(lead -> lead.latest().device().equals(status.device())).isPresent()
        && status.signalOk()) {
      extendTimeline(new Stretch(status.timeMs(), status.timeMs() + 1000, status.activity()));
    }
  }

  private void extendTimeline(Stretch second) {
    Stretch last = stretches.peekLast();
    if (last != null && second.endMs() <= last.endMs()) {
      return;
    }
    if (last != null
        && last.activity() == second.activity()
        && second.startMs() - last.endMs() < 1000) {
      stretches.removeLast();
      stretches.addLast(new Stretch(last.startMs(), second.endMs(), last.activity()));
    } else {
      stretches.addLast(second);
    }
    if (stretches.size() > STRETCHES_KEPT) {
      stretches.removeFirst();
    }
  }

  /** When a status last came; 0 if none has. */
  long heardMs() {
    return heardMs;
  }

  @Nullable Risk risk() {
    return risk;
  }

  List<Stretch> stretches() {
    return List.copyOf(stretches);
  }

  Reading reading(long nowMs, int seconds) {
    DeviceTrack lead = leading(nowMs).orElse(null);
    if (lead == null) {
      return Reading.without(Feed.NONE, null);
    }
    Feed feed = lead.feed(nowMs);
    if (feed != Feed.LIVE) {
      return Reading.without(feed, lead.ageMs(nowMs));
    }
    Status status = lead.latest();
    long endMs = status.timeMs() + 1000;
    return new Reading(
        feed,
        lead.ageMs(nowMs),
        status.activity(),
        status.swayClass(),
        lead.between(endMs - seconds * 1000L, endMs));
  }

  Optional<Detail> detail(long nowMs) {
    return leading(nowMs)
        .filter(lead -> lead.feed(nowMs) == Feed.LIVE)
        .map(
            lead ->
                Detail.of(
                    lead.latest(),
                    window != null && near(window.endMs(), nowMs) ? window : null,
                    efforts.values().stream().filter(e -> near(e.timeMs(), nowMs)).toList(),
                    movement != null && near(movement.endMs(), nowMs) ? movement : null));
  }

  /** The signal of the named device, or else of the leading one. */
  List<Second> signal(String device, long fromMs, long toMs) {
    return Optional.ofNullable(devices.get(device))
        .or(() -> leading(heardMs))
        .map(track -> track.between(fromMs, toMs))
        .orElse(List.of());
  }

  /**
   * The device that speaks for the person: one that senses motion and is still sending, on the
   * trunk if there is one. So a working EMG patch does not make a tile look watched.
   */
  private Optional<DeviceTrack> leading(long nowMs) {
    return devices.values().stream()
        .min(
            Comparator.comparing((DeviceTrack device) -> !device.sensesMotion())
                .thenComparing(device -> device.feed(nowMs) == Feed.SILENT)
                .thenComparing(device -> !device.hasTilt())
                .thenComparing(device -> device.latest().activity() == Activity.UNKNOWN)
                .thenComparing(device -> device.latest().device()));
  }

  private static boolean near(long aMs, long bMs) {
    return Math.abs(aMs - bMs) <= DeviceTrack.FRESH_MS;
  }
}

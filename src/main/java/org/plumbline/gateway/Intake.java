package org.plumbline.gateway;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.LongAdder;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Reject;
import org.plumbline.gateway.Refusal.Kind;
import org.plumbline.kafka.Publisher;
import org.plumbline.wire.Frames;
import org.plumbline.wire.WireException;

/** The checks that a frame passes on its way to Kafka, whichever way it came. */
final class Intake {
  static final int MAX_BYTES = 256 << 10;

  private final Senders senders;
  private final Publisher publisher;
  private final int framesPerSecond;
  private final LongAdder stored = new LongAdder();
  private final Map<Kind, LongAdder> refused = new EnumMap<>(Kind.class);

  Intake(Senders senders, Publisher publisher, int framesPerSecond) {
    this.senders = senders;
    this.publisher = publisher;
    this.framesPerSecond = framesPerSecond;
    for (Kind kind : Kind.values()) {
      refused.put(kind, new LongAdder());
    }
  }

  /** Whose token this is. {@code howToSend} tells a stranger where the token belongs. */
  Sender identify(String secret, String howToSend) throws Refusal {
    return senders
        .holding(new DeviceToken(secret))
        .orElseThrow(
            () ->
                refuse(
                    Kind.BAD_TOKEN,
                    "the token is missing, unknown or revoked; "
                        + howToSend
                        + " ('plumbline gateway token DEVICE' issues one)"));
  }

  /** Refuses a sender that gives itself out as another device. */
  void requireDevice(Sender sender, String device) throws Refusal {
    if (!sender.device().equals(device)) {
      throw refuse(
          sender,
          Kind.OTHER_DEVICE,
          Reject.Reason.MALFORMED,
          "this token may publish only as '" + sender.device() + "'");
    }
  }

  /** The frame in these bytes, always under the sender's own id. */
  Frame admit(Sender sender, byte[] bytes) throws Refusal {
    long now = System.nanoTime();
    if (!sender.frames().take(1, now)
        || !sender.bytes().take(Math.min(bytes.length, MAX_BYTES), now)) {
      throw refuse(
          sender,
          Kind.TOO_FAST,
          Reject.Reason.FLOOD,
          "a device may send %d frames and %d KB a second; put more samples in a frame"
              .formatted(framesPerSecond, Sender.BYTES_PER_SECOND >> 10));
    }
    if (bytes.length > MAX_BYTES) {
      throw refuse(
          sender,
          Kind.TOO_LARGE,
          Reject.Reason.OVER_LIMIT,
          "a frame may have " + MAX_BYTES + " bytes; put fewer samples in it");
    }
    try {
      return Frames.decode(sender.device().getBytes(StandardCharsets.UTF_8), bytes);
    } catch (WireException e) {
      requireDevice(sender, deviceNamedIn(bytes, sender.device()));
      throw refuse(sender, Kind.BAD_FRAME, e.reason(), e.detail());
    }
  }

  private static String deviceNamedIn(byte[] bytes, String otherwise) {
    try {
      return Frames.decode(null, bytes).device();
    } catch (WireException e) {
      return otherwise;
    }
  }

  /** Completes once Kafka has the frame. */
  CompletableFuture<Void> store(Frame frame) {
    return publisher.send(frame).stored().thenRun(stored::increment);
  }

  /** A known device's trouble also goes where staff and operators look for it. */
  private Refusal refuse(Sender sender, Kind kind, Reject.Reason reason, String detail) {
    if (sender.reports().take(1, System.nanoTime())) {
      publisher.send(
          new Reject(
              sender.device(), System.currentTimeMillis(), reason, "at the gateway: " + detail));
    }
    return refuse(kind, detail);
  }

  private Refusal refuse(Kind kind, String detail) {
    refused.getOrDefault(kind, new LongAdder()).increment();
    return new Refusal(kind, detail);
  }

  long stored() {
    return stored.sum();
  }

  /** How many frames were refused, by kind. */
  Map<String, Long> refused() {
    Map<String, Long> counts = new LinkedHashMap<>();
    refused.forEach((kind, count) -> counts.put(Labels.of(kind), count.sum()));
    return counts;
  }
}

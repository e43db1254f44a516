package org.plumbline.wire;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;

/** Frames to and from the bytes on {@code plumbline.samples}. Times and values survive exactly. */
public final class Frames {
  public static final int MAX_BYTES = 1_000_000;
  public static final int MAX_SAMPLES = 10_000;
  public static final int MAX_EMG_CHANNELS = 32;
  public static final int MAX_ID_CHARS = 128;
  static final int MIN_RATE_HZ = 1;
  static final int MAX_RATE_HZ = 10_000;
  static final int MAX_SPAN_MS = 600_000;

  /** Room for the raw counts of a 24-bit converter, while no square or sum can overflow. */
  static final int MAX_VALUE = 100_000_000;

  /** The year 2096. Up to here a double in milliseconds still holds every microsecond. */
  static final long MAX_TIME_MS = 4_000_000_000_000L;

  private Frames() {}

  /**
   * Reads either format.
   *
   * @param key the record's key, which is the device id; null or empty to go by the frame alone
   */
  public static Frame decode(byte @Nullable [] key, byte @Nullable [] bytes) throws WireException {
    String id = key == null ? "" : new String(key, StandardCharsets.UTF_8);
    if (bytes == null || bytes.length == 0) {
      throw new WireException(Reject.Reason.MALFORMED, id, "the record is empty");
    }
    if (bytes.length > MAX_BYTES) {
      throw new WireException(
          Reject.Reason.OVER_LIMIT, id, bytes.length + " bytes; send at most " + MAX_BYTES);
    }
    if (!opensLikeJson(bytes)) {
      return ProtobufFrames.read(id, bytes);
    }
    try {
      return JsonFrames.read(id, bytes);
    } catch (WireException notJson) {
      // Protobuf opens with a newline and the id's length, so some ids make it look like JSON.
      if (bytes[0] != '\n') {
        throw notJson;
      }
      try {
        return ProtobufFrames.read(id, bytes);
      } catch (WireException notProtobuf) {
        throw notJson.reason() == Reject.Reason.MALFORMED
                && notProtobuf.reason() != Reject.Reason.MALFORMED
            ? notProtobuf
            : notJson;
      }
    }
  }

  public static byte[] toJson(Frame frame) {
    return Json.write(json -> JsonFrames.write(frame, json));
  }

  public static byte[] toProtobuf(Frame frame) {
    return ProtobufFrames.write(frame);
  }

  private static boolean opensLikeJson(byte[] bytes) {
    boolean byteOrderMark =
        bytes.length > 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    for (int i = byteOrderMark ? 3 : 0; i < bytes.length; i++) {
      if (bytes[i] != ' ' && bytes[i] != '\n' && bytes[i] != '\r' && bytes[i] != '\t') {
        return bytes[i] == '{';
      }
    }
    return false;
  }
}

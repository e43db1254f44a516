package org.plumbline.wire;

import static com.google.protobuf.WireFormat.WIRETYPE_FIXED64;
import static com.google.protobuf.WireFormat.WIRETYPE_LENGTH_DELIMITED;
import static com.google.protobuf.WireFormat.WIRETYPE_VARINT;
import static org.plumbline.domain.Reject.Reason.MALFORMED;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.plumbline.domain.Frame;
import org.plumbline.wire.proto.SampleFrame;

/**
 * The Protobuf form of a frame. Packed lists are copied in bulk, which generated code cannot do.
 */
final class ProtobufFrames {
  private final byte[] bytes;
  private final CodedInputStream input;
  private final FrameDraft draft;

  private ProtobufFrames(byte[] bytes, FrameDraft draft) {
    this.bytes = bytes;
    this.input = CodedInputStream.newInstance(bytes);
    this.draft = draft;
  }

  static Frame read(String key, byte[] bytes) throws WireException {
    FrameDraft draft = new FrameDraft(key);
    try {
      if (!new ProtobufFrames(bytes, draft).readPacked()) {
        // Lists that are unpacked or come in pieces are legal but rare: repack them.
        draft = new FrameDraft(key);
        byte[] repacked = SampleFrame.parseFrom(bytes).toByteArray();
        if (!new ProtobufFrames(repacked, draft).readPacked()) {
          throw new InvalidProtocolBufferException("a field has the wrong type");
        }
      }
    } catch (IOException e) {
      throw draft.refuse(MALFORMED, "neither a JSON object nor a Protobuf SampleFrame");
    }
    return draft.build();
  }

  /** False if the bytes are not laid out as Protobuf writers do by default. */
  private boolean readPacked() throws IOException {
    for (int tag = input.readTag(); tag != 0; tag = input.readTag()) {
      if (!readField(tag)) {
        return false;
      }
    }
    return true;
  }

  private boolean readField(int tag) throws IOException {
    int field = WireFormat.getTagFieldNumber(tag);
    if (field > SampleFrame.END_FIELD_NUMBER) {
      return input.skipField(tag);
    }
    if (WireFormat.getTagWireType(tag) != usualWireType(field)) {
      return false;
    }
    switch (field) {
      case SampleFrame.DEVICE_FIELD_NUMBER -> draft.device = input.readStringRequireUtf8();
      case SampleFrame.T0_MS_FIELD_NUMBER -> {
        draft.t0Ms = input.readDouble();
        draft.hasStart = true;
      }
      case SampleFrame.RATE_HZ_FIELD_NUMBER -> draft.rateHz = input.readDouble();
      case SampleFrame.EMG_CHANNELS_FIELD_NUMBER ->
          draft.emgChannels.add(input.readStringRequireUtf8());
      case SampleFrame.END_FIELD_NUMBER -> draft.end = input.readBool();
      case SampleFrame.DT_MS_FIELD_NUMBER -> {
        return readOffsets();
      }
      default -> {
        return readSignal(field);
      }
    }
    return true;
  }

  private static int usualWireType(int field) {
    return switch (field) {
      case SampleFrame.T0_MS_FIELD_NUMBER, SampleFrame.RATE_HZ_FIELD_NUMBER -> WIRETYPE_FIXED64;
      case SampleFrame.END_FIELD_NUMBER -> WIRETYPE_VARINT;
      default -> WIRETYPE_LENGTH_DELIMITED;
    };
  }

  private boolean readOffsets() throws IOException {
    boolean firstPiece = draft.dtMs.length == 0;
    ByteBuffer block = block(Double.BYTES);
    draft.dtMs = new double[block.remaining() / Double.BYTES];
    block.asDoubleBuffer().get(draft.dtMs);
    return firstPiece;
  }

  private boolean readSignal(int field) throws IOException {
    for (Signal signal : Signal.ALL) {
      if (signal.fieldNumber == field && draft.get(signal).length == 0) {
        ByteBuffer block = block(Float.BYTES);
        draft.set(signal, new float[block.remaining() / Float.BYTES]);
        block.asFloatBuffer().get(draft.get(signal));
        return true;
      }
    }
    return false;
  }

  private ByteBuffer block(int valueBytes) throws IOException {
    int length = input.readRawVarint32();
    int start = input.getTotalBytesRead();
    input.skipRawBytes(length);
    if (length % valueBytes != 0) {
      throw new InvalidProtocolBufferException("a list ends inside a value");
    }
    return ByteBuffer.wrap(bytes, start, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  static byte[] write(Frame frame) {
    byte[] buffer = new byte[sizeBound(frame)];
    CodedOutputStream output = CodedOutputStream.newInstance(buffer);
    try {
      output.writeString(SampleFrame.DEVICE_FIELD_NUMBER, frame.device());
      if (frame.size() > 0) {
        writeTiming(Timing.of(frame.timesUs()), output);
      }
      for (Signal signal : Signal.ALL) {
        float[] values = signal.of(frame);
        startList(signal.fieldNumber, values.length * Float.BYTES, output);
        for (float value : values) {
          output.writeFloatNoTag(value);
        }
      }
      for (String channel : frame.emgChannels()) {
        output.writeString(SampleFrame.EMG_CHANNELS_FIELD_NUMBER, channel);
      }
      if (frame.end()) {
        output.writeBool(SampleFrame.END_FIELD_NUMBER, true);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Arrays.copyOf(buffer, output.getTotalBytesWritten());
  }

  private static void writeTiming(Timing timing, CodedOutputStream output) throws IOException {
    output.writeDouble(SampleFrame.T0_MS_FIELD_NUMBER, timing.t0Ms());
    if (timing.rateHz() > 0) {
      output.writeDouble(SampleFrame.RATE_HZ_FIELD_NUMBER, timing.rateHz());
    }
    startList(SampleFrame.DT_MS_FIELD_NUMBER, timing.dtMs().length * Double.BYTES, output);
    for (double offset : timing.dtMs()) {
      output.writeDoubleNoTag(offset);
    }
  }

  private static void startList(int field, int length, CodedOutputStream output)
      throws IOException {
    if (length > 0) {
      output.writeTag(field, WIRETYPE_LENGTH_DELIMITED);
      output.writeUInt32NoTag(length);
    }
  }

  private static int sizeBound(Frame frame) {
    int tagAndLength = 6;
    int size = 32 + 3 * frame.device().length() + tagAndLength + Double.BYTES * frame.size();
    for (Signal signal : Signal.ALL) {
      size += tagAndLength + Float.BYTES * signal.of(frame).length;
    }
    for (String channel : frame.emgChannels()) {
      size += tagAndLength + 3 * channel.length();
    }
    return size;
  }
}

package org.plumbline.jobs.monitor;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.plumbline.domain.Command;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Reject;
import org.plumbline.jobs.Codec;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Deliveries between tasks. The first byte names the layout, and a frame's arrays go in bulk. */
final class DeliveryCodec implements Codec<Delivery> {
  static final TypeInformation<Delivery> TYPE = new DeliveryCodec().typeInformation();

  private static final long serialVersionUID = 1L;
  private static final byte FRAME = 1;
  private static final byte COMMAND = 2;
  private static final byte REJECT = 3;
  private static final int SIGNALS = 5;
  private static final float[] NO_VALUES = new float[0];

  @Override
  public Class<Delivery> type() {
    return Delivery.class;
  }

  @Override
  public void write(Delivery delivery, DataOutputView out) throws IOException {
    if (delivery instanceof Delivery.OfFrame sent) {
      out.writeByte(FRAME);
      StringValue.writeString(sent.subject(), out);
      out.writeLong(sent.arrivalMs());
      out.writeLong(sent.registryEnd());
      out.writeLong(sent.excusedUntilMs());
      writeFrame(sent.frame(), out);
    } else if (delivery instanceof Delivery.OfCommand sent) {
      out.writeByte(COMMAND);
      out.writeLong(sent.arrivalMs());
      Codec.writeBytes(Messages.encode(sent.command()), out);
    } else {
      out.writeByte(REJECT);
      Codec.writeBytes(Messages.encode(((Delivery.OfReject) delivery).reject()), out);
    }
  }

  @Override
  public Delivery read(DataInputView in) throws IOException {
    byte layout = in.readByte();
    try {
      return switch (layout) {
        case FRAME ->
            new Delivery.OfFrame(
                StringValue.readString(in),
                in.readLong(),
                in.readLong(),
                in.readLong(),
                readFrame(in));
        case COMMAND ->
            new Delivery.OfCommand(
                in.readLong(), Messages.decode(Codec.readBytes(in), Command.class));
        case REJECT -> new Delivery.OfReject(Messages.decode(Codec.readBytes(in), Reject.class));
        default -> throw new IOException("a delivery has the unknown layout " + layout);
      };
    } catch (WireException e) {
      throw new IOException(e);
    }
  }

  private static void writeFrame(Frame frame, DataOutputView out) throws IOException {
    StringValue.writeString(frame.device(), out);
    out.writeBoolean(frame.end());
    out.writeByte(frame.emgChannels().size());
    for (String channel : frame.emgChannels()) {
      StringValue.writeString(channel, out);
    }
    float[][] signals = {
      frame.accMs2(), frame.gyroRads(), frame.emgMv(), frame.copCm(), frame.swayCm()
    };
    int size = (1 + SIGNALS) * Integer.BYTES + frame.size() * Long.BYTES;
    for (float[] values : signals) {
      size += values.length * Float.BYTES;
    }
    ByteBuffer block = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    block.putInt(frame.size()).asLongBuffer().put(frame.timesUs());
    skip(block, frame.size() * Long.BYTES);
    for (float[] values : signals) {
      block.putInt(values.length);
      if (values.length > 0) {
        block.asFloatBuffer().put(values);
        skip(block, values.length * Float.BYTES);
      }
    }
    Codec.writeBytes(block.array(), out);
  }

  private static Frame readFrame(DataInputView in) throws IOException {
    String device = StringValue.readString(in);
    boolean end = in.readBoolean();
    String[] channels = new String[in.readUnsignedByte()];
    for (int i = 0; i < channels.length; i++) {
      channels[i] = StringValue.readString(in);
    }
    ByteBuffer block = ByteBuffer.wrap(Codec.readBytes(in)).order(ByteOrder.LITTLE_ENDIAN);
    long[] timesUs = new long[block.getInt()];
    block.asLongBuffer().get(timesUs);
    skip(block, timesUs.length * Long.BYTES);
    return new Frame(
        device,
        timesUs,
        floats(block),
        floats(block),
        List.of(channels),
        floats(block),
        floats(block),
        floats(block),
        end);
  }

  private static float[] floats(ByteBuffer block) {
    int length = block.getInt();
    if (length == 0) {
      return NO_VALUES;
    }
    float[] values = new float[length];
    block.asFloatBuffer().get(values);
    skip(block, length * Float.BYTES);
    return values;
  }

  private static void skip(ByteBuffer block, int bytes) {
    block.position(block.position() + bytes);
  }
}

package org.plumbline.jobs.trends;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Command;
import org.plumbline.jobs.Codec;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Inputs between tasks. The rare kinds travel as they do on the topics. */
final class InputCodec implements Codec<Input> {
  private static final long serialVersionUID = 1L;
  private static final ObservationCodec OBSERVATIONS = new ObservationCodec();
  private static final int OBSERVED = 0;
  private static final int ALERTED = 1;
  private static final int COMMANDED = 2;
  private static final int REGISTERED = 3;

  @Override
  public Class<Input> type() {
    return Input.class;
  }

  @Override
  public void write(Input input, DataOutputView out) throws IOException {
    if (input instanceof Input.Observed observed) {
      out.writeByte(OBSERVED);
      OBSERVATIONS.write(observed.observation(), out);
    } else if (input instanceof Input.Alerted alerted) {
      out.writeByte(ALERTED);
      Codec.writeBytes(Messages.encode(alerted.alert()), out);
    } else if (input instanceof Input.Commanded commanded) {
      out.writeByte(COMMANDED);
      Codec.writeBytes(Messages.encode(commanded.command()), out);
    } else if (input instanceof Input.Registered registered) {
      out.writeByte(REGISTERED);
      StringValue.writeString(registered.subject(), out);
      out.writeBoolean(registered.discharged());
    }
  }

  @Override
  public Input read(DataInputView in) throws IOException {
    int kind = in.readByte();
    try {
      return switch (kind) {
        case OBSERVED -> new Input.Observed(OBSERVATIONS.read(in));
        case ALERTED -> new Input.Alerted(Messages.decode(Codec.readBytes(in), Alert.class));
        case COMMANDED -> new Input.Commanded(Messages.decode(Codec.readBytes(in), Command.class));
        case REGISTERED -> new Input.Registered(StringValue.readString(in), in.readBoolean());
        default -> throw new IOException("input of unknown kind " + kind);
      };
    } catch (WireException e) {
      throw new IOException(e);
    }
  }
}

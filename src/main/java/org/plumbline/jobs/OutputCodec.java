package org.plumbline.jobs;

import java.io.IOException;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.plumbline.domain.Output;
import org.plumbline.wire.Messages;
import org.plumbline.wire.WireException;

/** Outputs travel between tasks as they do on the topics. */
public final class OutputCodec implements Codec<Output> {
  public static final TypeInformation<Output> TYPE = new OutputCodec().typeInformation();

  private static final long serialVersionUID = 1L;

  @Override
  public Class<Output> type() {
    return Output.class;
  }

  @Override
  public void write(Output value, DataOutputView out) throws IOException {
    Codec.writeBytes(Messages.encode(value), out);
  }

  @Override
  public Output read(DataInputView in) throws IOException {
    try {
      return Messages.decode(Codec.readBytes(in), Output.class);
    } catch (WireException e) {
      throw new IOException(e);
    }
  }
}

package org.plumbline.jobs;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Stores anything {@link Stateful}, under {@link StateIo}'s version. */
public interface StatefulCodec<T extends Stateful> extends Codec<T> {
  /** A new value to restore into. */
  T blank();

  @Override
  default void write(T value, DataOutputView out) throws IOException {
    Codec.writeBytes(StateIo.save(value), out);
  }

  @Override
  default T read(DataInputView in) throws IOException {
    return StateIo.restore(Codec.readBytes(in), blank());
  }

  @Override
  default T copy(T value) {
    return StateIo.restore(StateIo.save(value), blank());
  }
}

package org.plumbline.jobs;

import java.io.IOException;
import java.io.Serializable;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/**
 * How Flink stores and ships one type, in place of Kryo. A codec has no fields and a constructor
 * without arguments. Savepoints hold its class name, and what it stores must carry a version.
 */
public interface Codec<T> extends Serializable {
  Class<T> type();

  void write(T value, DataOutputView out) throws IOException;

  T read(DataInputView in) throws IOException;

  /** A copy that shares nothing which can change. The default suits values that never do. */
  default T copy(T value) {
    return value;
  }

  default TypeInformation<T> typeInformation() {
    return new CodecTypeInformation<>(this);
  }

  static void writeBytes(byte[] bytes, DataOutputView out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static byte[] readBytes(DataInputView in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }
}
